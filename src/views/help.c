/* The help that the window and the page both show. */
#include "scene/caption.h"

typedef struct {
    const char *label; /* a heading if there is no text */
    const char *text;
} Line;

static const Line lines[] = {
    {"The pictures"},
    {"Event display", "Each parton is a ray: quarks are arrows and gluons coils. Arcs join colour "
                      "partners. Dashed ghosts show where partons were before this branching."},
    {"Lund plane", "Each emission is a point: harder ones higher, those at smaller angles further "
                   "out. Each opens a leaf, the room for its own radiation."},
    {"Branching tree", "The whole history, from the highest scale to the cutoff."},
    {"The screens"},
    {"Compare", "Apollo's recoil beside Vincia's. A fork makes one branching with each, from the "
                "same partons. "
                "Twins show how that adds up over an event."},
    {"Recoil lab", "Two soft gluons. Drag the second, and see whether it moves the first. In QCD "
                   "it does not, once they are far apart in angle."},
    {"Ensemble",
     "Many events of up to four configurations. Pin the settings and change them to add "
     "a curve; click a bin to explore one of its events."},
    {"Accuracy", "A shower against NLL resummation as the coupling goes to 0, with and without one "
                 "ingredient. The verdict comes when the errors allow it."},
    {"Matching",
     "The shower beside the exact matrix element of two gluons, and the counterterms that "
     "an NLO calculation needs. Drag gluon 1, or the ring towards the limit."},
    {"Lessons", "Tours of five minutes, in which you predict, try and then check."},
    {"The switches"},
    {"Apollo, Vincia",
     "In Apollo the whole event balances each emission. In Vincia's antennae only "
     "the two colour neighbours do, unless you choose PanGlobal recoil. The switch makes your "
     "latest branching again."},
    {"Sectors", "Allows each set of partons at most one history: that in which the lowest *k*_{t} "
                "always comes last. The switch keeps your partons, and shows that history."},
    {"The pointer"},
    {"Point", "A mark tells its numbers, and an underlined word or an axis its meaning"},
    {"Click", "Select a parton in every picture. Select several to measure their mass"},
    {"Drag", "In the Lund plane or out of a parton, radiate a gluon. Beside the partons or with "
             "Shift, turn the event. Along the tree, go through the steps"},
    {"Wheel, pinch", "Zoom; a double click resets the view"},
    {"The keys"},
    {"←  →", "Previous and next step; in the lab, move gluon 2; in Ensemble and Accuracy, change "
             "the observable; in Matching, approach the limit"},
    {"Home  End", "First and last step"},
    {"Space", "Play or pause"},
    {"P  N  R", "Previous, next or a random event"},
    {"A  V", "Apollo or Vincia"},
    {"S", "Sectors on or off"},
    {"E", "Pick up a gluon. The arrows move it, Enter lets go, and Esc cancels"},
    {"Q", "Split the selected gluon into quarks"},
    {"D", "Roll the dice for the next trial"},
    {"Ctrl + Z  or  U", "Undo. With Shift, Ctrl + Z redoes"},
    {"O", "Back to the original event"},
    {"I", "Show or hide the numbers"},
    {"Comma", "Show or hide the settings"},
    {"1  2  3  …", "Explore, Compare, the recoil lab, Ensemble, Accuracy and Matching"},
    {"Shift + arrows", "Turn the event"},
    {"+  −  0", "Zoom in, zoom out, reset the views"},
    {"Tab, then ↑ ↓",
     "Go through the marks of a picture. Enter clicks one, and Shift + arrows drags it"},
    {"Page Down, Up", "A clicker's keys: a lesson's next and previous card, or else step"},
    {"F5 or F", "Present: full screen and large type"},
    {"M", "Let one picture fill the screen"},
    {"B", "Black out the screen"},
    {"J", "The address at which a class follows"},
    {"G", "The glossary"},
    {"Esc", "Back from an enlarged picture or the settings; clear the selection"},
    {"?", "This help"},
};

ShsCaption *shs_caption_new_help(void)
{
    ShsCaption *caption = shs_caption_new_empty();
    caption->sentence =
        g_strdup("A fast quark or gluon radiates gluons, which radiate in turn: that is a parton "
                 "shower. Here it grows one branching at a time, hardest first.");
    caption->note = g_strdup("Showerscope " SHS_VERSION " is an independent implementation of "
                             "published algorithms. It is not Pythia's Apollo or Vincia.");
    ShsSection *section = NULL;
    for (const Line *line = lines; line < lines + G_N_ELEMENTS(lines); line++) {
        if (line->text)
            shs_section_add(section, line->label, "%s", line->text);
        else
            section = shs_caption_add_section(caption, line->label);
    }
    return caption;
}
