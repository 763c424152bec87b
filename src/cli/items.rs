//! Cuts a stream into the questions of a batch: its lines, or the elements of one JSON array.

use std::io::{self, BufRead, BufReader, Read};

/// Questions are answered a block at a time, which bounds the memory.
const BLOCK_BYTES: usize = 1 << 18;

enum Form {
    /// Nothing but white space has come, and perhaps one `[`.
    Undecided {
        bracket: bool,
    },
    Lines,
    Array {
        depth: usize,
        in_string: bool,
        escaped: bool,
    },
    /// After the array's closing bracket.
    Closed,
}

pub(super) struct Items<R> {
    input: BufReader<R>,
    cutter: Cutter,
}

struct Cutter {
    form: Form,
    /// An item over this length is cut just past it.
    limit: usize,
    item: Vec<u8>,
    after_return: bool,
    block: Vec<Vec<u8>>,
}

fn invalid(message: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, message)
}

impl<R: Read> Items<R> {
    pub fn new(input: R, limit: usize) -> Self {
        let form = Form::Undecided { bracket: false };
        let cutter =
            Cutter { form, limit, item: Vec::new(), after_return: false, block: Vec::new() };
        Items { input: BufReader::with_capacity(BLOCK_BYTES, input), cutter }
    }

    /// The next item, and those after it that have already arrived, so that a pipe is answered as
    /// it fills. There are none at the end.
    pub fn next_block(&mut self) -> io::Result<Vec<Vec<u8>>> {
        let cutter = &mut self.cutter;
        while cutter.block.is_empty() || matches!(cutter.form, Form::Undecided { .. }) {
            let bytes = self.input.fill_buf()?;
            if bytes.is_empty() {
                cutter.finish()?;
                break;
            }
            let used = cutter.take(bytes);
            if used == 0 {
                return Err(invalid("text goes on after the JSON array"));
            }
            self.input.consume(used);
        }
        Ok(std::mem::take(&mut cutter.block))
    }
}

impl Cutter {
    /// Gives the number of bytes used, which falls short only after an array.
    fn take(&mut self, bytes: &[u8]) -> usize {
        for (k, &byte) in bytes.iter().enumerate() {
            if let Form::Undecided { bracket } = self.form {
                match byte {
                    b'[' if !bracket => self.form = Form::Undecided { bracket: true },
                    b'{' | b']' if bracket => {
                        self.form = Form::Array { depth: 0, in_string: false, escaped: false };
                        (self.item, self.block) = Default::default();
                    }
                    _ if !byte.is_ascii_whitespace() => self.form = Form::Lines,
                    _ => {}
                }
            }
            match &mut self.form {
                Form::Closed if byte.is_ascii_whitespace() => {}
                Form::Closed => return k,
                Form::Array { depth, in_string, escaped } => {
                    match (*in_string, byte) {
                        (true, _) if *escaped => *escaped = false,
                        (true, b'\\') => *escaped = true,
                        (_, b'"') => *in_string = !*in_string,
                        (false, b',' | b']') if *depth == 0 => {
                            if byte == b']' {
                                self.form = Form::Closed;
                            }
                            self.cut();
                            continue;
                        }
                        (false, b'[' | b'{') => *depth += 1,
                        (false, b']' | b'}') => *depth = depth.saturating_sub(1),
                        _ => {}
                    }
                    self.keep(byte);
                }
                _ if byte == b'\n' && self.after_return => {}
                _ if byte == b'\n' || byte == b'\r' => self.cut(),
                _ => self.keep(byte),
            }
            self.after_return = byte == b'\r';
        }
        bytes.len()
    }

    fn keep(&mut self, byte: u8) {
        if self.item.len() <= self.limit {
            self.item.push(byte);
        }
    }

    fn cut(&mut self) {
        self.block.push(std::mem::take(&mut self.item));
    }

    fn finish(&mut self) -> io::Result<()> {
        if !self.item.is_empty() {
            self.cut();
        } else if matches!(self.form, Form::Array { .. }) {
            return Err(invalid("the JSON array is never closed"));
        }
        Ok(())
    }
}
