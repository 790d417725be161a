/* The mean of 1 − T and of the number of partons, for any settings.
 *
 *   cc thrust.c $(pkg-config --cflags --libs showerscope) -o thrust
 *   ./thrust 'shower=vincia&energy=200'
 */
#include <showerscope.h>
#include <stdio.h>
#include <stdlib.h>

enum { EVENTS = 10000 };

int main(int argc, char **argv)
{
    char *error = NULL;
    double thrust = 0, partons = 0;
    ShsGenerator *generator = shs_generator_new(argc > 1 ? argv[1] : "", &error);
    for (int number = 0; !error && number < EVENTS; number++) {
        ShsEvent *event = shs_generator_shower(generator, number, &error);
        if (event) {
            thrust += shs_event_shape(event, "one_minus_thrust");
            partons += shs_event_partons(event, shs_event_branchings(event));
        }
        shs_event_free(event);
    }
    shs_generator_free(generator);

    if (error) {
        fprintf(stderr, "%s\n", error);
        free(error);
        return EXIT_FAILURE;
    }
    printf("<1 - T> = %.5f\n<partons> = %.4f\n", thrust / EVENTS, partons / EVENTS);
    return EXIT_SUCCESS;
}
