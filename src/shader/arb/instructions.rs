//! Reads an instruction with its operands, and emits what it computes.

use super::Result;
use super::instruction_set::{Form, LookupOperands, Mnemonic, ZERO};
use super::operands::OperandShape;
use super::parser::{Parser, TextureUsage};
use super::symbols::Vector;
use crate::shader::ir::{Level, Sample, Target, Texture, Type};

impl Parser<'_> {
    pub fn instruction(&mut self) -> Result {
        let Some(mnemonic) = Mnemonic::find(self.scanner.token, self.kind) else {
            return self.scanner.expected("an instruction, a declaration or END");
        };
        self.scanner.advance();
        let mut written_temporary = None;
        match mnemonic.form {
            Form::Kill => self.kill()?,
            Form::LoadAddress => self.load_address()?,
            _ => written_temporary = self.assign(&mnemonic)?,
        }
        self.count_instruction(mnemonic.form, written_temporary);
        Ok(())
    }

    fn count_instruction(&mut self, form: Form, written_temporary: Option<usize>) {
        self.resources.instructions += 1;
        // The specification counts `KIL` as a texture instruction.
        if let Form::Texture(_) | Form::Kill = form {
            self.resources.texture_instructions += 1;
            if self.indirections.end_lookup(written_temporary) {
                self.resources.texture_indirections += 1;
            }
        } else {
            self.indirections.end_arithmetic(written_temporary);
        }
    }

    fn kill(&mut self) -> Result {
        for value in self.source(OperandShape::Vector)? {
            let is_negative = self.builder.less(value, 0.0);
            self.builder.discard_if(is_negative);
        }
        Ok(())
    }

    fn load_address(&mut self) -> Result {
        let register = self.address()?;
        let [operand, ..] = self.operands(1, OperandShape::Scalar)?;
        let whole = self.builder.floor(operand[0]);
        self.addresses[register] = self.builder.convert(whole, Type::Int);
        Ok(())
    }

    /// An instruction with a destination. Returns the number of that, if it is a temporary.
    fn assign(&mut self, mnemonic: &Mnemonic) -> Result<Option<usize>> {
        let destination = self.destination()?;
        let mut vector = self.compute(mnemonic.form)?;
        if mnemonic.saturates {
            vector = vector.map(|value| self.builder.clamp(value, 0.0, 1.0));
        }
        self.write(&destination, vector);
        Ok(destination.temporary())
    }

    /// Reads source operands, each after a comma. Those beyond `count` are zero.
    fn operands(&mut self, count: usize, shape: OperandShape) -> Result<[Vector; 3]> {
        let mut operands = [[ZERO; 4]; 3];
        for operand in &mut operands[..count] {
            self.scanner.expect(",")?;
            *operand = self.source(shape)?;
        }
        Ok(operands)
    }

    fn compute(&mut self, form: Form) -> Result<Vector> {
        match form {
            Form::Componentwise(count, compute) => {
                let operands = self.operands(count, OperandShape::Vector)?;
                Ok(std::array::from_fn(|index| compute(&mut self.builder, operands.map(|vector| vector[index]))))
            }
            Form::Vectors(count, compute) => {
                let operands = self.operands(count, OperandShape::Vector)?;
                Ok(compute(&mut self.builder, operands))
            }
            Form::Scalars(count, compute) => {
                let [first, second, _] = self.operands(count, OperandShape::Scalar)?;
                Ok(compute(&mut self.builder, first[0], second[0]))
            }
            Form::Texture(prepare) => {
                let [operand, ..] = self.operands(1, OperandShape::Vector)?;
                let operands = prepare(&mut self.builder, operand);
                self.look_up(operands)
            }
            Form::Swizzle => {
                self.scanner.expect(",")?;
                self.extended_swizzle()
            }
            Form::LoadAddress | Form::Kill => unreachable!("these give no vector"),
        }
    }

    /// Reads `, texture[unit], target`.
    fn look_up(&mut self, LookupOperands { mut coords, bias }: LookupOperands) -> Result<Vector> {
        self.scanner.expect(",")?;
        self.scanner.expect("texture")?;
        let unit = self.scanner.optional_index(self.limits.texture_images)?;
        self.scanner.expect(",")?;
        let usage = self.texture_target()?;
        let first_usage = *self.textures.entry(unit).or_insert(usage);
        self.scanner.check(usage == first_usage, "the unit has been sampled with another target")?;
        // Only t is ever dropped: programs written before the shadow option expect r to reach a texture that compares.
        if usage.target == Target::D1 {
            coords[1] = ZERO;
        }
        let texture = Texture { slot: unit.into(), target: usage.target };
        Ok(self.builder.sample(Sample::plain(texture, coords, Level::Implicit(bias))))
    }

    fn texture_target(&mut self) -> Result<TextureUsage> {
        let word = self.scanner.word("a texture target")?;
        let stem = if self.options.has_shadow_targets { word.strip_prefix("SHADOW") } else { None };
        let compares = stem.is_some();
        let target = match stem.unwrap_or(word) {
            "1D" => Target::D1,
            "2D" => Target::D2,
            "RECT" => Target::Rectangle,
            "3D" if !compares => Target::D3,
            "CUBE" if !compares => Target::Cube,
            _ => return self.scanner.fail("there is no such texture target"),
        };
        Ok(TextureUsage { target, compares })
    }
}
