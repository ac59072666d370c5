\\ Writes count.txt from the text of counting.md, with PARI's primes, symbols and power series.
\\
\\   gp -q count.gp </dev/null >count.txt

default(debugmem, 0);
default(parisizemax, 10^9);

bound(D, y, m) =
{
  my(x = sqrtint(-D \ 3), M = 2*m + 1, t = [1], w, W, s, r, n = primepi(y), A);
  while(t[#t] <= x, t = concat(t, ceil((1 + 1/m)^#t)));
  w = (a -> #select(b -> b <= a, t) - 1);
  W = w(x);
  s = r = vector(W);
  forprime(p = 2, y, my(e = kronecker(D, p)); if(e == 1, s[w(p)]++, e == 0, r[w(p)]++));
  if(y < x,
    for(k = w(y + 1), W,
      my(j = k + 1, P = t[j + 1] * M * (4*j + 3*M) \ (8 * j^2));
      if(P > n, s[k] += P - n; n = P)));
  A = 1 + O('z^(W + 1));
  for(k = 1, W,
    my(terms = W \ k, u = 'z + O('z^(terms + 2)));
    A *= subst(truncate(((1 + u)/(1 - u))^s[k] * (1 + u)^r[k]), 'z, 'z^k));
  vecsum(Vec(A));
}

row(field, y, m) =
{
  my(D = if(field < 0, field, coredisc(-3 * field)), U);
  if(!isfundamental(field), error(field, " is not fundamental"));
  if(y < 1 || y > sqrtint(-D \ 3) || m < 1, print(field, " ", y, " ", m, " = ", D); return);
  U = bound(D, y, m);
  if(-D < 10^25 && U < quadclassunit(D).no, error("U is below the class number of ", D));
  print(field, " ", y, " ", m, " = ", D, " ", U);
}

rows(fields, ys, ms) = foreach(fields, field, foreach(ys, y, foreach(ms, m, row(field, y, m))));
heading(text) = print("\n# ", text);
fundamental_below(D) = until(isfundamental(D), D--); D;

print("# Coq: Count.row");
print("# The field's discriminant, y, m = D, U. There is no U where H7 rejects y or m. count.gp writes this file.");

heading("The smallest fields, with every y from 0 to x + 1.");
foreach([-3, -4, -7, -8, -11, -15, -19, -20, -23, -24, -31, -47, -51], D, rows([D], [0 .. sqrtint(-D \ 3) + 1], [1, 3]));
heading("The least and the greatest m.");
rows([-3, -23, -84], [1], [0, 255, 256]);
rows([-1559], [1, 13, 22], [256]);
heading("Real fields: each residue modulo 3, and each power of 2.");
rows([5, 8, 12, 13, 17, 21, 24, 28, 33, 229, 321, 32009, 62501, 1129841], [1, 2], [2]);
heading("x and y on each side of a threshold. Here x is 15, 16, 31 and 32.");
rows([-767, -771, -3071, -3076], [2, 3, 4, 7, 8, 14, 15, 16], [1, 2]);
heading("Many ramified primes, many split ones, and many inert ones.");
rows([-5460, -1559, -77683], [1, 5, 13, 21, 22], [1, 7]);
rows([-4 * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31], [12, 31, 1000], [1, 2, 12]);
heading("From 6 to 24 digits.");
for(i = 3, 12, rows([fundamental_below(-100^i)], [i^2, 2^(i + 2)], [i]));
rows([-3321607], [30, 1051, 1052], [46]);
heading("On each side of one, two and three words of 64 bits.");
foreach([64, 128, 192], bits, rows([fundamental_below(100 - 2^bits), fundamental_below(-2^bits)], [3000], [3]));
heading("Jacobson's discriminant of 70 digits.");
rows([-4695204673552245130677413787157851216622805893433443043026971349460603], [1000], [2]);
heading("Past the first interval of the sieve, with a prime just before the cut and one after it.");
rows([fundamental_below(-10^12)], [524309], [4]);
