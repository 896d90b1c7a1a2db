//! Results, counts and error positions against the specifications, and a fuzzer for the parser.

use super::*;
use crate::random::Random;
use crate::shader::exec::WorkingMemory;
use crate::shader::exec::tests::case_count;
use crate::simd::Row;

const LIMITS: Limits = Limits {
    lights: 8,
    clip_planes: 6,
    program_matrices: 8,
    texture_environments: 8,
    texture_images: 16,
    has_coord_conventions: true,
};

const VERTEX: &str = "!!ARBvp1.0 OPTION ARB_position_invariant; # comment
    ATTRIB n = vertex.normal; OUTPUT out = result.color.back.secondary; ADDRESS a; TEMP t, u; ALIAS v = t;
    PARAM m[] = { state.matrix.texture[1].invtrans.row[1..3], program.env[2..4], { 1, -2.5e-1 }, .5 };
    ARL a.x, vertex.attrib[6].y; DP3 t.xz, n, m[a.x - 1]; LIT u, -v.wzyx; SWZ out, u, 0, -1, x, -w;
    MAD result.texcoord[2], state.lightprod[1].back.diffuse, state.texgen.eye.q, m[7]; LOG result.fogcoord, t.x; END";
const FRAGMENT: &str = "!!ARBfp1.0 OPTION ARB_fog_exp2; OPTION ARB_fragment_program_shadow; TEMP t, u;
    PARAM p = program.local[3]; TXP t, fragment.texcoord[1], texture[2], SHADOWRECT; KIL t.r;
    TXB_SAT u.rg, t, texture, CUBE; LRP result.color, fragment.color.secondary, p, u; SCS t.xy, fragment.position.x;
    CMP result.depth.z, t, state.depth.range, state.light[0].spot.direction; END";

fn kind_of(text: &[u8]) -> Kind {
    if text.starts_with(b"!!ARBvp") { Kind::Vertex } else { Kind::Fragment }
}

const U: [f32; 4] = [2.0, -3.5, 0.25, 4.0];
const V: [f32; 4] = [1.0, 2.0, 0.25, -2.0];

/// What an instruction leaves in `out`, with parameters `u` and `v` that the optimiser cannot fold.
fn evaluate(header: &str, instruction: &str, parameters: [[f32; 4]; 2]) -> [f32; 4] {
    let declarations = "PARAM u = program.local[0]; PARAM v = program.local[1]; OUTPUT out = result.color;";
    let text = format!("{header} {declarations} {instruction}; END").into_bytes();
    let Assembly { shader, uniforms, .. } = assemble(kind_of(&text), &text, LIMITS).unwrap();
    let words: Vec<u32> = uniforms.iter().flat_map(|&(_, index)| parameters[index].map(f32::to_bits)).collect();
    let mut outputs: Vec<Row> = bytemuck::zeroed_vec(4);
    let constants = shader.constants(&words, Vec::new(), &mut |_| [0.0; 4]);
    shader.run(&constants, &[], &mut WorkingMemory::default(), &[], &mut outputs, &mut [1]);
    std::array::from_fn(|component| outputs[component][0].0[0])
}

#[test]
fn vertex_instructions_compute_what_the_specification_says() {
    let vertex = |instruction| evaluate("!!ARBvp1.0", instruction, [U, V]);
    assert_eq!(vertex("DPH out, u, v"), [-6.9375; 4]);
    assert_eq!(vertex("DST out, u, v"), [1.0, -7.0, 0.25, -2.0]);
    assert_eq!(vertex("XPD out, u, v")[..3], [-1.375, -0.25, 7.5]);
    assert_eq!(vertex("SGE out, u, v"), [1.0, 0.0, 1.0, 1.0]);
    assert_eq!(vertex("FRC out, u"), [0.0, 0.5, 0.25, 0.0]);
    assert_eq!(vertex("LIT out, v"), [1.0, 1.0, 0.25, 1.0]);
    assert_eq!(vertex("EXP out, u.y")[..2], [0.0625, 0.5]);
    assert_eq!(vertex("LOG out, u.y")[..2], [1.0, 1.75]);
    assert_eq!(vertex("RSQ out, -u.w"), [0.5; 4]);
    assert_eq!(vertex("SWZ out, u, -y, 1, 0, +w"), [3.5, 1.0, 0.0, 4.0]);
    let zero_to_the_zeroth = [1.0, 0.0, 0.0, 0.0];
    assert_eq!(evaluate("!!ARBvp1.0", "LIT out, u", [zero_to_the_zeroth, V]), [1.0; 4]);
}

#[test]
fn fragment_instructions_compute_what_the_specification_says() {
    let fragment = |instruction| evaluate("!!ARBfp1.0", instruction, [U, V]);
    assert_eq!(fragment("POW out, u.w, v.a"), [0.0625; 4]);
    assert_eq!(fragment("CMP out, u, u, v"), [1.0, -3.5, 0.25, -2.0]);
    assert_eq!(fragment("LRP out, v.b, u, v"), [1.25, 0.625, 0.25, -0.5]);
    assert_eq!(fragment("MAD_SAT out, u, v, v.zzzz"), [1.0, 0.0, 0.3125, 0.0]);
}

#[test]
fn resources_are_counted() {
    let vertex = assemble(Kind::Vertex, VERTEX.as_bytes(), LIMITS).unwrap().resources;
    let expected = Resources {
        instructions: 6,
        temporaries: 2,
        parameters: 10,
        attributes: 2,
        address_registers: 1,
        ..Resources::default()
    };
    assert_eq!(vertex, expected);
    let fragment = assemble(Kind::Fragment, FRAGMENT.as_bytes(), LIMITS).unwrap().resources;
    assert_eq!(fragment.texture_instructions, 3);
    assert_eq!(fragment.texture_indirections, 2);
}

#[test]
fn a_fault_is_reported_where_it_is() {
    // Each fault lies at the `@`.
    for marked in [
        "@ !!ARBfp1.0 END",
        "!!ARBvp1.0 TEMP t @",
        "!!ARBvp1.0 TEMP t, @t; END",
        "!!ARBvp1.0 TEMP @MOV; END",
        "!!ARBvp1.0 TEMP t; MOV t.@yx, t; END",
        "!!ARBvp1.0 TEMP t; MOV t, t.@rgba; END",
        "!!ARBvp1.0 TEMP t; RCP t, t.@xxxx; END",
        "!!ARBvp1.0 TEMP t; @MOV_SAT t, t; END",
        "!!ARBvp1.0 TEMP t; MOV t, @é; END",
        "!!ARBvp1.0 PARAM p = state.light[@8].half; END",
        "!!ARBvp1.0 PARAM p[] = { 1, 2 }; TEMP t; MOV t, p[@2]; END",
        "!!ARBvp1.0 ATTRIB a = vertex.attrib[2]; ATTRIB b = vertex.@normal; END",
        "!!ARBvp1.0 OPTION ARB_position_invariant; OUTPUT p = result.@position; END",
        "!!ARBfp1.0 OPTION ARB_fog_exp; OPTION @ARB_fog_linear; END",
        "!!ARBfp1.0 TEMP t; TEX t, t, texture, @SHADOW2D; END",
        "!!ARBfp1.0 TEMP t; TEX t, t, texture, 1D; TEX t, t, texture[0], @2D; END",
    ] {
        let text = marked.replace('@', "").into_bytes();
        let error = assemble(kind_of(&text), &text, LIMITS).err().expect(marked);
        assert_eq!(Some(error.position), marked.find('@'), "{marked}: {}", error.message);
        assert!(error.message.starts_with(&format!("line 1, column {}: ", error.position + 1)));
    }
}

#[test]
fn a_program_past_a_limit_fails_at_its_end() {
    let text = format!("!!ARBfp1.0 TEMP t; {} END", "MOV t, t;".repeat(Resources::MAX.instructions + 1));
    assert_eq!(assemble(Kind::Fragment, text.as_bytes(), LIMITS).err().unwrap().position, text.len());
}

/// Changes one byte, or replaces a few with a number or with a piece of the donor.
fn mutate(text: &mut Vec<u8>, donor: &[u8], random: &mut Random) {
    const MAX_PIECE: usize = 30;
    let at = random.below(text.len());
    let removed = at..text.len().min(at + random.below(3) * random.below(9));
    match random.below(4) {
        0 => text[at] = random.below(256) as u8,
        1 => {
            let numbers = [random.below(10), random.below(5000), usize::MAX];
            text.splice(removed, random.pick(&numbers).to_string().bytes());
        }
        _ => {
            let start = random.below(donor.len() - MAX_PIECE);
            let piece = &donor[start..start + random.below(MAX_PIECE)];
            text.splice(removed, piece.iter().copied());
        }
    }
}

#[test]
fn mutated_text_assembles_or_fails_within_itself() {
    let mut accepted = 0;
    for seed in 0..case_count(5000) {
        let mut random = Random::new(seed);
        let original = random.pick(&[VERTEX, FRAGMENT]).as_bytes();
        let donor = random.pick(&[VERTEX, FRAGMENT]).as_bytes();
        let mut text = original.to_vec();
        for _ in 0..1 + random.below(3) {
            mutate(&mut text, donor, &mut random);
        }
        match assemble(kind_of(original), &text, LIMITS) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(error.position <= text.len() && !error.message.contains('\0'), "seed {seed}"),
        }
    }
    assert!(accepted > 0, "some mutations must get past the parser");
}
