\\ Seeded random polynomials and matrices in GP's styles. Each record ends in a line "~~~~", and has
\\ the style, a flag, the polynomial that is meant, and the print-out, with "~~" between them.
record(style, flag, meant) = print1(style, "~~", flag, "~~", meant, "~~");
end() = print("\n~~~~");
number(kind) = (random(1999) - 999) * [1, 10^40 + 1, 1 / (1 + random(9)), random(3) - I][kind];
{
for (k = 1, 60,
  my(kind = 1 + random(4), n = 1 + random(20));
  my(p = x^(n + 1) + Pol(vector(n + 1, j, random(2) * number(kind))));
  my(m = matrix(2 + n % 4, 2 + n % 4, i, j, number(kind)));
  my(q = (x - number(kind)) / p, r = Pol(vector(n + 1, j, (2 * random(99) - 99) / 2^random(30))));
  record("print", "", p); print(p); end();
  record("printtex", "", p); printtex(p); end();
  record("decimals", "", r); print(r * 1.); end();
  record("vector", "--highest-first", p); print(Vec(p)); end();
  record("column", "--lowest-first", p); print(Colrev(p)); end();
  record("quotient", "--poles", denominator(q)); print(q); end();
  record("quotient, printtex", "--poles", denominator(q)); printtex(q); end();
  record("matrix", "--matrix", charpoly(m)); print(m); end();
  record("matrix, printp", "--matrix", charpoly(m)); printp(m); end();
  record("matrix, printtex", "--matrix", charpoly(m)); printtex(m); end());
}
