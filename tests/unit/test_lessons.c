/* The reader of lessons: formulas, reasons, and the numbers that goals use. */
#include "control/goal.h"
#include "lessons/feedback.h"
#include "tests/support/support.h"

static ShsLesson *lesson_from(const char *cards, GError **error)
{
    g_autofree char *text = g_strconcat("lesson: Test\n", cards, NULL);
    g_autoptr(ShsStream) stream = shs_stream_from_memory("test", text, strlen(text));
    return shs_lesson_read(stream, error);
}

/* The markup of a card's first paragraph, with plain spaces in place of the fixed and thin ones. */
static char *markup_of(const char *head, const char *text)
{
    g_autofree char *cards = g_strconcat(head, "tell: A\n", text, NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(ShsLesson) lesson = lesson_from(cards, &error);
    g_assert_no_error(error);
    const GArray *phrases = shs_lesson_card(lesson, 0)->paragraphs->pdata[0];
    GString *markup = g_string_new(NULL);
    for (guint n = 0; n < phrases->len; n++)
        g_string_append(markup, g_array_index(phrases, ShsPhrase, n).markup);
    g_string_replace(markup, "\u00A0", " ", 0);
    g_string_replace(markup, "\u202F", " ", 0);
    return g_string_free(markup, FALSE);
}

static void assert_reads(const char *head, const char *text, const char *expected)
{
    g_autofree char *markup = markup_of(head, text);
    g_assert_cmpstr(markup, ==, expected);
}

static void a_formula_becomes_the_markup_of_the_pictures(void)
{
    static const char *const cases[][2] = {
        {"$\\alpha_s$", "*α*_{s}"},
        {"$$ \\alpha_{\\rm s} $$", "*α*_{s}"},
        {"$k_\\perp^2 \\ll Q^2$", "*k*_{⊥}^{2} ≪ *Q*^{2}"},
        {"$y_\\mathrm{cut}=-1-x$", "*y*_{cut} = −1 − *x*"},
        {"$e^+e^-\\to q\\bar q$", "*e*^{+}*e*^{−} → *q**q\u0304*"},
        {"$\\frac{\\alpha_s}{2\\pi}$", "*α*_{s}/(2π)"},
        {"$\\frac12 x$", "(1/2)*x*"},
        {"$\\frac{1+z}{10.5}^2$", "((1 + *z*)/10.5)^{2}"},
        {"$a/\\frac{b}{c}$", "*a*/(*b*/*c*)"},
        {"$\\sqrt{t}$, $\\sqrt{1-z}$", "√*t*, √(1 − *z*)"},
        {"$2\\ln x + \\ln(1/z)$", "2 ln *x* + ln(1/*z*)"},
        {"$e^{-\\alpha_s L^2}$", "*e*^{−αₛL²}"},
        {"$\\left[90^\\circ\\right]$", "[90°]"},
        {"$5\\,\\text{GeV or so}$", "5 GeV or so"},
        {"$\\gamma^*$", "*γ*^{∗}"},
        {"*so $2x$ is*", "*so *2*x** is*"},
        {"[$\\eta$|rapidity] and $\\eta +\n1$", "*η* and *η* + 1"},
        {"$5, $6 or \\$7 for $x$", "$5, $6 or \\$7 for *x*"}};
    for (size_t n = 0; n < G_N_ELEMENTS(cases); n++)
        assert_reads("tex: on\n", cases[n][0], cases[n][1]);
}

static void dollars_are_plain_until_a_lesson_uses_a_tex_name(void)
{
    assert_reads("", "$k_t$, $x$ and $", "$k_t$, $x$ and $");
    assert_reads("", "$\\\\alpha$ at $k_{t}$", "$\\\\alpha$ at $k_{t}$");
    assert_reads("# $\\alpha$\n", "$x$", "$x$");
    assert_reads("term: $\\alpha$\nText\n", "[$x$|$\\alpha$]", "$x$");
    assert_reads("", "$k_t$\n\n$\\alpha$", "*k*_{t}");
    assert_reads("about: $\\alpha$\ntex: off\n", "$k_t$", "$k_t$");
}

static void a_faulty_formula_or_reason_is_explained_with_its_line(void)
{
    static const char *const faults[][2] = {
        {"$\\alhpa$", "4: \\alhpa is no TeX name"},
        {"One line,\nand $\\alhpa$ on the next", "5: \\alhpa is no TeX name"},
        {"\\alpha", "4: a \\ goes only before a sign, or in a formula"},
        {"$\\alpha", "does not close"},
        {"$\\alpha_$", "something must follow _"},
        {"$\\frac{1}{2$", "lacks its }"},
        {"$\\pi}$", "closes nothing"},
        {"$\\sqrt[3]{x}$", "only square roots"},
        {"$\\pi^{C_F}$", "'F' cannot be set"},
        {"$\\mu = {scale}$", "the number {scale}"},
        {"x_{$\\pi$}", "cannot be in a subscript"},
        {"$\\pi{{{{{{{{{{{{{{{{{{{{{{{{$", "groups within each other"},
        {"why: No", "4: 'why:' comes once under an answer"},
        {"- A\nwhy: No\nwhy: Never", "6: 'why:' comes once"},
        {"- A\nwhy: No,\nnever", "6: the answers must come last"},
        {"- A\nwhy: No [gluon]", "5: a title, an answer or its reason cannot"}};
    for (size_t n = 0; n < G_N_ELEMENTS(faults); n++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *card = g_strdup_printf("predict: A\nshow: step=0\n%s\n", faults[n][0]);
        g_assert_null(lesson_from(card, &error));
        assert_contains(error->message, faults[n][1]);
    }
}

static void each_answer_gets_its_own_reason(void)
{
    g_autoptr(ShsLesson) lesson = lesson_from(
        "predict: A\nText\n- One\nwhy: Too few.\n+ Two\n- Three\nwhy: Too many.\n- Four\n"
        "check: B\nText\npredict: Still open\nText\n+ Yes\n- No\n",
        NULL);
    static const char *const reasons[] = {NULL, "You chose “One”. Too few.", NULL,
                                          "You chose “Three”. Too many.", NULL};
    for (int given = SHS_NOTHING; given < 4; given++) {
        g_auto(ShsFeedback) feedback = shs_prediction_feedback(shs_lesson_card(lesson, 0), given);
        g_assert_cmpstr(feedback.answer, ==, "Two");
        g_assert_cmpstr(feedback.reason, ==, reasons[given + 1]);
    }
    g_assert_cmpint(shs_lesson_recap_count(lesson), ==, 1);
}

static bool is_met(const char *goal, const char *query)
{
    ShsPlace place;
    g_autoptr(ShsHistory) history = shs_place_open(query, &place, NULL);
    g_auto(ShsProgress) progress = shs_goal_progress(goal, &place, history);
    return progress.is_met;
}

/* The lessons show a continuous number on the way to each of these two verdicts. */
static void the_numbers_on_the_way_agree_with_the_verdicts(void)
{
    int vetoed = 0, three_jets = 0;
    enum { EVENTS = 60 };
    for (int event = 0; event < EVENTS; event++) {
        g_autofree char *query = g_strdup_printf("event=%d&step=2&ycut=0.01&energy=100&shower=%s",
                                                 event, event % 2 ? "apollo" : "vincia");
        g_autofree char *earlier = g_strconcat(query, "&step=1", NULL);
        bool has_rival = is_met("rival-ratio>1", earlier) || is_met("rival-ratio>1", query);
        g_assert_true(has_rival == is_met("vetoed>0", query));
        g_assert_true(is_met("third-jet>10", query) == is_met("jets>=3", query));
        vetoed += is_met("vetoed>0", query);
        three_jets += is_met("jets>=3", query);
    }
    g_assert_true(vetoed > 0 && vetoed < EVENTS && three_jets > 0 && three_jets < EVENTS);
}

static void an_angle_may_be_in_degrees(void)
{
    const char *query = "event=24&step=1"; /* its gluon is 28.4° from the antiquark */
    g_assert_true(is_met("angle>28°&angle<29°&angle<0.5", query));
    g_assert_false(is_met("angle>29°", query));
    g_assert_false(shs_goal_check_condition("jets>2°", NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    TEST(a_formula_becomes_the_markup_of_the_pictures);
    TEST(dollars_are_plain_until_a_lesson_uses_a_tex_name);
    TEST(a_faulty_formula_or_reason_is_explained_with_its_line);
    TEST(each_answer_gets_its_own_reason);
    TEST(the_numbers_on_the_way_agree_with_the_verdicts);
    TEST(an_angle_may_be_in_degrees);
    return g_test_run();
}
