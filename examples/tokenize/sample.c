#include <stdio.h>

/* Prints a length in miles. */
int main(void) {
    double feet = 6.336E4;
    if (feet >= 5280)
        printf("%.1f miles\n", feet / 5280);
    return 0;
}
