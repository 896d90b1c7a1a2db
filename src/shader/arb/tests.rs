use super::*;
use crate::shader::exec::Registers;
use crate::shader::exec::tests::{case_count, random::Generator};
use crate::shader::ir::Type;
use crate::simd::Row;

const LIMITS: Limits =
    Limits { lights: 8, clip_planes: 6, program_matrices: 8, texture_environments: 8, texture_images: 16 };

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

/// The result of an instruction on local parameters, which the optimiser cannot fold.
fn evaluate(header: &str, mnemonic: &str, operands: &[([f32; 4], &str)]) -> [f32; 4] {
    let operand = |(index, (_, suffix))| format!(", program.local[{index}]{suffix}");
    let list: String = operands.iter().copied().enumerate().map(operand).collect();
    let text = format!("{header} {mnemonic} result.color{list}; END");
    let Assembly { shader, uniforms, .. } = assemble(kind_of(text.as_bytes()), text.as_bytes(), LIMITS).unwrap();
    let words: Vec<u32> = uniforms.iter().flat_map(|&(_, index)| operands[index].0.map(f32::to_bits)).collect();
    let mut outputs: Vec<Row> = bytemuck::zeroed_vec(4);
    let constants = shader.constants(&words, &mut |_| [0.0; 4]);
    shader.run(&constants, &[], &mut Registers::default(), &[], &mut outputs, &mut [1]);
    std::array::from_fn(|component| outputs[component][0].0[0])
}

#[test]
fn instructions_compute_what_the_specifications_say() {
    let (u, v) = (([2.0, -3.5, 0.25, 4.0], ""), ([1.0, 2.0, 0.25, -2.0], ""));
    let (minus_three_and_a_half, four) = ((u.0, ".y"), (u.0, ".w"));
    let vertex = |mnemonic, operands: &[_]| evaluate("!!ARBvp1.0", mnemonic, operands);
    let fragment = |mnemonic, operands: &[_]| evaluate("!!ARBfp1.0", mnemonic, operands);
    assert_eq!(vertex("DPH", &[u, v]), [-6.9375; 4]);
    assert_eq!(vertex("DST", &[u, v]), [1.0, -7.0, 0.25, -2.0]);
    assert_eq!(vertex("XPD", &[u, v])[..3], [-1.375, -0.25, 7.5]);
    assert_eq!(vertex("SGE", &[u, v]), [1.0, 0.0, 1.0, 1.0]);
    assert_eq!(vertex("FRC", &[u]), [0.0, 0.5, 0.25, 0.0]);
    assert_eq!(vertex("LIT", &[v]), [1.0, 1.0, 0.25, 1.0]);
    assert_eq!(vertex("LIT", &[([1.0, 0.0, 0.0, 0.0], "")]), [1.0; 4]);
    assert_eq!(vertex("EXP", &[minus_three_and_a_half])[..2], [0.0625, 0.5]);
    assert_eq!(vertex("LOG", &[minus_three_and_a_half])[..2], [1.0, 1.75]);
    assert_eq!(vertex("RSQ", &[([-4.0; 4], ".x")]), [0.5; 4]);
    assert_eq!(vertex("SWZ", &[(u.0, ", -y, 1, 0, +w")]), [3.5, 1.0, 0.0, 4.0]);
    assert_eq!(fragment("POW", &[four, (v.0, ".a")]), [0.0625; 4]);
    assert_eq!(fragment("CMP", &[u, u, v]), [1.0, -3.5, 0.25, -2.0]);
    assert_eq!(fragment("LRP", &[(v.0, ".b"), u, v]), [1.25, 0.625, 0.25, -0.5]);
    assert_eq!(fragment("MAD_SAT", &[u, v, (v.0, ".zzzz")]), [1.0, 0.0, 0.3125, 0.0]);
}

#[test]
fn resources_are_counted() {
    let Resources { instructions, temporaries, parameters, attributes, address_registers, .. } =
        assemble(Kind::Vertex, VERTEX.as_bytes(), LIMITS).unwrap().resources;
    assert_eq!([instructions, temporaries, parameters, attributes, address_registers], [6, 2, 10, 2, 1]);
    let fragment = assemble(Kind::Fragment, FRAGMENT.as_bytes(), LIMITS).unwrap().resources;
    assert_eq!([fragment.texture_instructions, fragment.texture_indirections], [3, 2]);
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

#[test]
fn mutated_text_assembles_or_fails_within_itself() {
    let mut accepted = 0;
    for seed in 0..case_count(5000) {
        let mut random = Generator::new(seed, Type::Int);
        let mut below = |limit: usize| random.below(limit as u32) as usize;
        let [original, donor] = [(); 2].map(|()| [VERTEX, FRAGMENT][below(2)].as_bytes());
        let mut text = original.to_vec();
        for _ in 0..1 + below(3) {
            let (at, from) = (below(text.len()), below(donor.len() - 30));
            let removed = at..text.len().min(at + below(3) * below(9));
            match below(4) {
                0 => text[at] = below(256) as u8,
                1 => _ = text.splice(removed, [below(10), below(5000), usize::MAX][below(3)].to_string().bytes()),
                _ => _ = text.splice(removed, donor[from..][..below(30)].iter().copied()),
            }
        }
        match assemble(kind_of(original), &text, LIMITS) {
            Ok(_) => accepted += 1,
            Err(error) => assert!(error.position <= text.len() && !error.message.contains('\0'), "seed {seed}"),
        }
    }
    assert!(accepted > 0, "some mutations must get past the parser");
}
