#include "io/lhe_write.h"

#include "io/json.h"

enum { INCOMING = -1, FINAL = 1, RESONANCE = 2 }; /* ISTUP */
enum { RESONANCE_ROW = 3 };

static void append_real(GString *out, double value)
{
    ShsText number;
    g_string_append_c(out, ' ');
    g_string_append(out, g_ascii_formatd(number.text, sizeof number.text, "%+.16e", value));
}

void shs_lhe_write_head(const ShsSettings *settings, GString *out)
{
    g_autoptr(json_object) values = shs_json_values(&shs_settings_table, settings);
    g_string_append_printf(out,
                           "<LesHouchesEvents version=\"3.0\">\n<header>\n"
                           "<showerscope version=\"%s\">\n%s\n</showerscope>\n</header>\n<init>\n",
                           SHS_VERSION, shs_json_text(values));
    g_string_append_printf(out, "%d %d", SHS_ELECTRON, -SHS_ELECTRON);
    append_real(out, settings->energy / 2);
    append_real(out, settings->energy / 2);
    /* No PDFs, events of equal weight, and one process whose cross section is set to 1. */
    g_string_append(out, " 0 0 0 0 3 1\n1.0 0.0 1.0 1\n</init>\n");
}

static void write_row(GString *out, const ShsParticle *particle, int status, double mass)
{
    int first_mother = status == FINAL ? RESONANCE_ROW : status == RESONANCE;
    int last_mother = status == FINAL ? RESONANCE_ROW : 2 * (status == RESONANCE);
    g_string_append_printf(out, "%3d %2d %d %d %4d %4d", particle->pdg, status, first_mother,
                           last_mother, particle->colour, particle->anticolour);
    append_real(out, particle->p.p.x);
    append_real(out, particle->p.p.y);
    append_real(out, particle->p.p.z);
    append_real(out, particle->p.e);
    g_string_append_printf(out, " %s 0 9\n", shs_text_exact(mass).text); /* no lifetime or spin */
}

void shs_lhe_write_event(const ShsSettings *settings, const ShsParticle *partons, int count,
                         GString *out)
{
    /* The scale is the cutoff: whatever comes next must not shower above it again. */
    g_string_append_printf(out, "<event>\n%d 1 1.0 %s -1 %s\n", RESONANCE_ROW + count,
                           shs_text_exact(settings->cutoff).text,
                           shs_text_exact(settings->alphas).text);
    double beam = settings->energy / 2;
    int boson = settings->process == SHS_PROCESS_Z ? SHS_Z_BOSON : SHS_HIGGS_BOSON;
    write_row(out, &(ShsParticle){.pdg = SHS_ELECTRON, .p = {beam, {0, 0, beam}}}, INCOMING, 0);
    write_row(out, &(ShsParticle){.pdg = -SHS_ELECTRON, .p = {beam, {0, 0, -beam}}}, INCOMING, 0);
    write_row(out, &(ShsParticle){.pdg = boson, .p.e = settings->energy}, RESONANCE,
              settings->energy);
    for (int n = 0; n < count; n++)
        write_row(out, &partons[n], FINAL, 0);
    g_string_append(out, "</event>\n");
}

void shs_lhe_write_tail(GString *out)
{
    g_string_append(out, "</LesHouchesEvents>\n");
}
