// Reads our LHE or HepMC3 with the HepMC3 library, checks it, and writes it again. Of HepMC3 it
// also prints what each event holds, as JSON.
// Usage: hepmc FILE STEM
#include <HepMC3/GenCrossSection.h>
#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/LHEF.h>
#include <HepMC3/ReaderAscii.h>
#include <HepMC3/WriterAscii.h>
#include <HepMC3/WriterAsciiHepMC2.h>

#include <iostream>

static int copy_lhe(const std::string &path, const std::string &stem)
{
    LHEF::Reader reader(path);
    LHEF::Writer writer(stem + ".lhe");
    writer.heprup = reader.heprup;
    writer.init();
    int count = 0;
    for (; reader.readEvent(); count++) {
        writer.hepeup = reader.hepeup;
        writer.hepeup.heprup = &writer.heprup;
        writer.writeEvent();
    }
    return count;
}

static bool conserves_momentum(const HepMC3::GenEvent &event)
{
    for (const auto &vertex : event.vertices()) {
        HepMC3::FourVector sum;
        for (const auto &particle : vertex->particles_in())
            sum += particle->momentum();
        for (const auto &particle : vertex->particles_out())
            sum -= particle->momentum();
        if (std::abs(sum.e()) + sum.length() > 1e-6)
            return false;
    }
    return !event.vertices().empty();
}

static void print_particles(const HepMC3::GenEvent &event)
{
    const char *comma = "";
    std::cout << R"("beams": [)";
    for (const auto &beam : event.beams()) {
        std::cout << comma << "[" << beam->pid() << "," << beam->momentum().pz() << ","
                  << beam->momentum().e() << "]";
        comma = ",";
    }
    comma = "";
    std::cout << R"(], "taus": [)";
    for (const auto &tau : event.particles()) {
        if (std::abs(tau->pid()) != 15)
            continue;
        std::cout << comma << R"({"mother": )" << tau->production_vertex()->particles_in()[0]->pid()
                  << R"(, "spin": ")" << tau->attribute_as_string("spin") << R"(", "lifetime": ")"
                  << tau->attribute_as_string("lifetime") << R"("})";
        comma = ",";
    }
    std::cout << "]";
}

static void print_event(HepMC3::GenEvent &event)
{
    const char *comma = "";
    std::cout << R"({"attributes": {)";
    for (const auto &name : event.attribute_names()) {
        std::cout << comma << '"' << name << R"(": ")" << event.attribute_as_string(name) << '"';
        comma = ",";
    }
    comma = "";
    std::cout << R"(}, "weights": {)";
    for (const auto &name : event.run_info()->weight_names()) {
        std::cout << comma << '"' << name << R"(": )" << event.weight(name);
        comma = ",";
    }
    std::cout << R"(}, "cross_section": )";
    if (const auto known = event.cross_section())
        std::cout << "[" << known->xsec() << "," << known->xsec_err() << "], ";
    else
        std::cout << "null, ";
    print_particles(event);
    std::cout << "}\n";
}

static int copy_hepmc(const std::string &path, const std::string &stem)
{
    HepMC3::ReaderAscii reader(path);
    HepMC3::WriterAscii third(stem + ".hepmc3");
    HepMC3::WriterAsciiHepMC2 second(stem + ".hepmc2");
    int count = 0;
    for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed(); count++) {
        if (!conserves_momentum(event))
            return -1;
        print_event(event);
        third.write_event(event);
        second.write_event(event);
    }
    return count;
}

int main(int argc, char **argv)
try {
    if (argc != 3)
        return 2;
    const std::string path = argv[1];
    const bool is_lhe = path.find(".lhe") != std::string::npos;
    std::cout << (is_lhe ? copy_lhe : copy_hepmc)(path, argv[2]) << " events\n";
} catch (const std::exception &error) {
    std::cerr << error.what() << "\n";
    return 1;
}
