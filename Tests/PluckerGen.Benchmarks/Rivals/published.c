/* LMPC as the paper gives it, for n = 3. It is built once for each REAL, and vectorising it is left to the compiler. */
#include <tgmath.h>

typedef struct { REAL a[3], b[3]; } Line;

void correct(const Line *restrict source, Line *restrict destination, int count)
{
    for (int line = 0; line < count; line++) {
        const REAL *a = source[line].a, *b = source[line].b;
        REAL p = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        REAL q = a[0] * a[0] + a[1] * a[1] + a[2] * a[2] + b[0] * b[0] + b[1] * b[1] + b[2] * b[2];
        REAL alpha = 2 * p / (q + sqrt(q * q - 4 * p * p));
        REAL factor = 1 / (1 - alpha * alpha);
        for (int i = 0; i < 3; i++) {
            destination[line].a[i] = factor * (a[i] - alpha * b[i]);
            destination[line].b[i] = factor * (b[i] - alpha * a[i]);
        }
    }
}
