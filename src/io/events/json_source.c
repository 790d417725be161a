#include "io/events/json_source.h"

#include "settings/settings.h"

static const ShsChoices *processes(void)
{
    return &shs_parameters_find(&shs_settings_table, "process")->choices;
}

json_object *shs_source_to_json(const ShsSourceInfo *info)
{
    json_object *object = json_object_new_object();
    shs_json_add_number(object, "weight", info->weight);
    shs_json_add_number(object, "scale", info->scale);
    json_object *singlets = shs_json_add_array(object, "singlets");
    for (int n = 0; n < (int)info->singlets->len; n++) {
        json_object *singlet = shs_json_add_object(singlets, NULL);
        shs_json_add_whole(singlet, "partons", shs_source_singlet(info, n)->count);
        shs_json_add_string(
            singlet, "process",
            shs_choices_at(processes(), (int)shs_source_singlet(info, n)->process)->name);
        if (shs_source_singlet(info, n)->scale != info->scale)
            shs_json_add_number(singlet, "scale", shs_source_singlet(info, n)->scale);
    }
    json_object *bystanders = shs_json_add_array(object, "bystanders");
    for (guint n = 0; n < info->bystanders->len; n++) {
        json_object *bystander = shs_json_add_object(bystanders, NULL);
        shs_json_add_whole(bystander, "pdg", g_array_index(info->bystanders, ShsParticle, n).pdg);
        shs_json_add_momentum(bystander, g_array_index(info->bystanders, ShsParticle, n).p);
    }
    json_object *notices = shs_json_add_array(object, "notices");
    for (int bit = 0; bit < SHS_NOTICE_COUNT; bit++)
        shs_json_add_string(notices, NULL, info->notices >> bit & 1 ? shs_notices[bit].name : NULL);
    return object;
}

static bool read_lists(json_object *object, ShsSourceInfo *info, GError **error)
{
    json_object *singlets = shs_json_get_array(object, "singlets", error);
    json_object *bystanders = singlets ? shs_json_get_array(object, "bystanders", error) : NULL;
    json_object *notices = bystanders ? shs_json_get_array(object, "notices", error) : NULL;
    if (!notices)
        return false;
    for (size_t n = 0; n < json_object_array_length(singlets); n++) {
        int count, process;
        if (!shs_json_get_whole(json_object_array_get_idx(singlets, n), "partons", &count, error) ||
            !shs_json_get_choice(json_object_array_get_idx(singlets, n), "process", processes(),
                                 &process, error))
            return false;
        if (count < 2 || count > SHS_MAX_PARTONS || n >= SHS_MAX_PARTONS)
            return shs_json_wrong(error, "partons", "from 2 to 1000");
        ShsSingletInfo singlet = {count, (ShsProcess)process, info->scale};
        if (json_object_object_get(json_object_array_get_idx(singlets, n), "scale") &&
            !shs_json_get_real(json_object_array_get_idx(singlets, n), "scale", &singlet.scale,
                               error))
            return false;
        g_array_append_val(info->singlets, singlet);
    }
    for (size_t n = 0; n < json_object_array_length(bystanders); n++) {
        ShsParticle bystander = {0};
        if (!shs_json_get_whole(json_object_array_get_idx(bystanders, n), "pdg", &bystander.pdg,
                                error) ||
            !shs_json_get_momentum(json_object_array_get_idx(bystanders, n), &bystander.p, error))
            return false;
        g_array_append_val(info->bystanders, bystander);
    }
    for (size_t n = 0; n < json_object_array_length(notices); n++)
        for (int bit = 0; bit < SHS_NOTICE_COUNT; bit++)
            if (g_strcmp0(json_object_get_string(json_object_array_get_idx(notices, n)),
                          shs_notices[bit].name) == 0)
                info->notices |= 1u << bit;
    return info->singlets->len > 0 ||
           shs_json_wrong(error, "singlets", "one or more, or there is nothing to show");
}

ShsSourceInfo *shs_source_from_json(json_object *object, GError **error)
{
    ShsSourceInfo *info = shs_source_info_new();
    if (shs_json_get_real(object, "weight", &info->weight, error) &&
        shs_json_get_real(object, "scale", &info->scale, error) && read_lists(object, info, error))
        return info;
    shs_source_info_unref(info);
    return NULL;
}
