#include "lessons/tex_names.h"

#include <glib.h>
#include <string.h>

/* Each name is followed by the markup that stands for it, or by a dash if it has none. */
static const char *const words_by_kind[] = {
    [SHS_TEX_LETTER] =
        "\\alpha α \\beta β \\gamma γ \\delta δ \\epsilon ϵ \\varepsilon ε \\zeta ζ \\eta η "
        "\\theta θ \\vartheta ϑ \\iota ι \\kappa κ \\lambda λ \\mu μ \\nu ν \\xi ξ \\rho ρ "
        "\\varrho ϱ \\sigma σ \\tau τ \\upsilon υ \\phi φ \\varphi φ \\chi χ \\psi ψ \\omega ω",
    [SHS_TEX_SYMBOL] =
        "\\pi π \\Gamma Γ \\Delta Δ \\Theta Θ \\Lambda Λ \\Xi Ξ \\Pi Π \\Sigma Σ \\Upsilon Υ "
        "\\Phi Φ \\Psi Ψ \\Omega Ω \\ell ℓ \\hbar ℏ \\infty ∞ \\partial ∂ \\nabla ∇ \\perp ⊥ "
        "\\dagger † \\prime ′ \\circ ∘ \\degree ° \\sum ∑ \\prod ∏ \\int ∫ \\dots … \\ldots … "
        "\\cdots ⋯ \\vert | \\| ‖ \\% % \\& & \\# # \\$ $ \\_ \\_ \\ast ∗ * ∗",
    [SHS_TEX_OPERATOR] = "+ + - − − − \\pm ± \\mp ∓ \\times × \\cdot · \\otimes ⊗ \\oplus ⊕",
    [SHS_TEX_RELATION] =
        "= = < < > > \\lt < \\gt > \\le ≤ \\leq ≤ \\ge ≥ \\geq ≥ \\ne ≠ \\neq ≠ \\ll ≪ \\gg ≫ "
        "\\approx ≈ \\sim ∼ \\simeq ≃ \\lesssim ≲ \\gtrsim ≳ \\equiv ≡ \\propto ∝ \\in ∈ "
        "\\parallel ∥ \\mid | \\to → \\rightarrow → \\longrightarrow ⟶ \\leftarrow ← "
        "\\leftrightarrow ↔ \\Rightarrow ⇒ \\mapsto ↦",
    [SHS_TEX_OPENING] = "( ( [ [ \\{ \\{ \\langle ⟨ \\lvert | / /",
    [SHS_TEX_CLOSING] = ") ) ] ] \\} \\} \\rangle ⟩ \\rvert | ' ′ . . ! !",
    [SHS_TEX_FUNCTION] = "\\ln ln \\log log \\exp exp \\sin sin \\cos cos \\tan tan \\cot cot "
                         "\\sinh sinh \\cosh cosh \\tanh tanh \\arcsin arcsin \\arccos arccos "
                         "\\arctan arctan \\min min \\max max \\lim lim \\det det",
    [SHS_TEX_SPACE] =
        "\\, \u202F \\: \u00A0 \\; \u00A0 ~ \u00A0 \\quad \u2003 \\qquad \u2003\u2003 "
        ", ,\u00A0",
    [SHS_TEX_SIZE] = "\\left - \\right - \\big - \\Big - \\bigl - \\bigr - \\Bigl - \\Bigr - \\! - "
                     "\\displaystyle -",
    [SHS_TEX_ACCENT] = "\\bar \u0304 \\overline \u0305 \\tilde \u0303 \\widetilde \u0303 "
                       "\\hat \u0302 \\dot \u0307 \\vec \u20D7",
    [SHS_TEX_ROOT] = "\\sqrt √",
    [SHS_TEX_FRACTION] = "\\frac / \\tfrac / \\dfrac /",
    [SHS_TEX_UPRIGHT] = "\\mathrm - \\mathsf - \\mathbf - \\operatorname -",
    [SHS_TEX_ITALIC] = "\\mathit - \\mathcal -",
    [SHS_TEX_WORDS] = "\\text - \\textrm - \\mbox -",
    [SHS_TEX_ROMAN] = "\\rm -",
};

bool shs_tex_find(const char *name, ShsTexSign *sign)
{
    if (g_str_equal(name, "\\ "))
        name = "~";
    for (size_t kind = 0; kind < G_N_ELEMENTS(words_by_kind); kind++) {
        g_auto(GStrv) words = g_strsplit(words_by_kind[kind], " ", -1);
        for (char **pair = words; *pair; pair += 2)
            if (g_str_equal(pair[0], name)) {
                sign->kind = (ShsTexKind)kind;
                g_strlcpy(sign->markup, pair[1], sizeof sign->markup);
                return true;
            }
    }
    return false;
}

char *shs_tex_small_form(const char *character, bool is_raised)
{
    /* Each character is followed by its small form. */
    const char *pairs = is_raised ? "0⁰1¹2²3³4⁴5⁵6⁶7⁷8⁸9⁹+⁺−⁻(⁽)⁾iⁱnⁿ"
                                  : "0₀1₁2₂3₃4₄5₅6₆7₇8₈9₉+₊−₋(₍)₎aₐeₑhₕiᵢjⱼkₖlₗmₘnₙoₒpₚrᵣsₛtₜuᵤxₓ";
    for (const char *at = pairs; *at; at = g_utf8_offset_to_pointer(at, 2))
        if (g_utf8_get_char(at) == g_utf8_get_char(character))
            return g_utf8_substring(at, 1, 2);
    return NULL;
}
