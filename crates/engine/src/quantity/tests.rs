use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::atoms::ATOMS;
use super::{Number, Quantity, Unit, within};

const LBF: f64 = 4.448_221_615_260_5;
const RPM: f64 = std::f64::consts::PI / 30.0;

fn si_as(text: &str, expected: &str) -> f64 {
    let quantity = Quantity::parse(text).unwrap_or_else(|fault| panic!("{text}: {fault:?}"));
    assert_eq!(quantity.items.len(), 1, "{text}");
    let unit = quantity.unit.meant_as(&Unit::known(expected)).unwrap_or_else(|| panic!("{text} is not in {expected}"));
    unit.to_si(quantity.items[0].value)
}

#[test]
fn quantities_are_read_as_engineers_mean_them() {
    let readings: &[(&str, f64, &[&str])] = &[
        (
            "Pa",
            84e9,
            &[
                "84 KN/mm2",
                "84 kN/mm^2",
                "8.4 x 10^4 N/mm²",
                "8.4 × 10⁴ MPa",
                "8.4e4 N/sq mm",
                "84GPa",
                "84 Gpa",
                "84,000 Mpa",
                "84\u{a0}000\u{2009}MPA",
                "0,84E5 N mm-2",
                "84 GN/m2",
                "8.4*10**4 N per sq. mm",
            ],
        ),
        ("Pa", 20.0 * 98_066.5, &["20 kgf/cm2", "20 kg/cm²", "20 Kg/sq.cm"]),
        ("Pa", 30e3 * LBF / 0.0254 / 0.0254, &["30 kpsi", "30 ksi", "30,000 psi", "30000 lb/in^2"]),
        (
            "rpm",
            600.0 * RPM,
            &[
                "600 r.p.m.",
                "600 RPM",
                "600 rev/min",
                "10 rps",
                "10 Hz",
                "600 min^-1",
                "600 /min",
                "600 1/min",
                "600 strokes per minute",
            ],
        ),
        ("Hz", 24.0, &["1440 rpm", "24 1/s"]),
        ("N*m", 250.0, &["250 N-m", "250 Nm", "250 N·m", "250 N.m", "250 N m", "0.25 kNm", "2,50,000 N-mm", "250 J"]),
        (
            "N",
            1500.0,
            &["1,500 N", "1 500 N", "1.500,0 N", "1,5 kN", "1½ kN", "1 1/2 kN", "3/2 KN", "1500 newtons", "1500. N"],
        ),
        ("N", 5.0 * 9806.65, &["5 tonnes", "5000 kgf"]),
        ("N", 100.0 * LBF, &["100 lb", "100 lbs", "0.1 kips"]),
        ("kg", 2000.0, &["2 tonnes", "2 t", "2000 Kg", "2000 kgs"]),
        ("kg/m^3", 7250.0, &["7250 kg / m³", "7.25 g/cc", "7250 kg/cu m", "7250 kg·m⁻³"]),
        ("m/s", 10.0, &["36 km/hr", "36 kmph", "36 km per hour", "600 m/min", "10 m/sec"]),
        ("W", 15.0 * 745.699_871_582_27, &["15 hp", "15 H.P.", "15 HP"]),
        ("Pa*s", 0.017, &["17 centipoise", "17 cP", "17 mPa s", "17 mPa·s", "0.017 kg/m-s", "0.017 N-s/m2"]),
        ("W/m^2/K", 1200.0, &["1200 W/m²/°C", "1200 W/m2 K", "1200 W/(m^2*K)", "1200 W/m²°C"]),
        ("degC", 333.15, &["60 °C", "60°C", "60 deg C", "60 ºC", "60 ℃", "140 °F", "333.15 K"]),
        ("K", 80.0, &["80 °C", "80 K", "144 °F"]),
        ("deg", std::f64::consts::PI / 60.0, &["3°", "3 degrees", "3 deg"]),
        ("mm^2", 160e-6, &["160 sq mm", "160 mm2", "1.6 cm²"]),
        ("", -35.0, &["– 35", "−35", "-35"]),
        ("", 0.02, &["±1 %", "+/- 1%", "2 per cent", "1/50", "0,02", ".02", "1:50"]),
        ("m", 0.0254, &["1\"", "1 inch", "25.4 MM", "25 400 µm"]),
    ];
    for (unit, si, texts) in readings {
        for text in *texts {
            assert!(within(si_as(text, unit), *si, 1e-9), "{text} is {}", si_as(text, unit));
        }
    }
}

#[test]
fn what_could_be_misread_is_refused() {
    for text in [
        "5 mn",
        "5 Mn",
        "5 mw",
        "8.4 x 104 MPa",
        "5 tons",
        "1,50,0 N",
        "5 6 mm",
        "1.2.3",
        "1e999 N",
        "1/0",
        "NaN",
        "inf",
        "",
        "5 (N/mm)^2",
        "5 to 6 mm",
        "5-6 mm",
        "3 mm, 4 cm",
        "5 N/",
    ] {
        assert!(Quantity::parse(text).is_err(), "{text}: {:?}", Quantity::parse(text).map(|read| read.plain()));
    }
    assert_eq!(si_as("5 mN", "N"), 5e-3);
    assert_eq!(si_as("5 MN", "N"), 5e6);
}

#[test]
fn halves_round_up_and_zero_has_no_sign() {
    let printed = |value: f64, figures: usize| Number::exact_within(value, 0, figures).keyed();
    assert_eq!(
        [printed(31.25, 3), printed(2.675, 3), printed(-0.0, 3), printed(9.9996, 4)],
        ["31.3", "2.68", "0", "10.00"]
    );
    let usual = [12e-6, 8_097_432.0, 98_552.3, 999_999.7, 5.870_04, 1.3105, 48.000_000_000_000_01, -0.004]
        .map(|value| Number::new(value).keyed());
    assert_eq!(usual, ["12e-6", "8.097e6", "98552", "1.00000e6", "5.870", "1.3105", "48", "-0.004"]);
}

#[test]
fn every_spelling_names_its_own_unit() {
    for atom in ATOMS.iter() {
        for spelling in atom.spellings() {
            let unit = Unit::parse(spelling).unwrap();
            assert!(within(unit.scale(), atom.scale, 1e-12) && unit.dimension() == atom.dimension, "{spelling}");
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 2000, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_printed_number_is_within_half_a_digit(mantissa in -10.0..10.0_f64, exponent in -12..12) {
        let value = mantissa * 10_f64.powi(exponent);
        let number = Number::new(value);
        prop_assert!((number.value() - value).abs() <= 0.5001 * number.last_digit() && within(number.value(), value, 5.1e-4));
    }

    #[test]
    fn a_printed_quantity_reads_back(value in 1e-7..1e9_f64, parts in prop::collection::vec((0..ATOMS.len(), prop::sample::select(vec![1.0, 2.0, -1.0, -3.0])), 1..4)) {
        // As books print it, `ms⁻¹` is metres a second.
        prop_assume!(parts.iter().all(|(atom, power)| ATOMS[*atom].name != "ms" || *power > 0.0));
        // And `°·K` is "degrees kelvin".
        let has = |names: &[&str]| parts.iter().any(|(atom, _)| names.contains(&ATOMS[*atom].name));
        prop_assume!(!has(&["°"]) || !has(&["K", "°C", "°F", "°R"]));
        // And `kg·mol` is the kilomole, and `A·t` the ampere-turn.
        prop_assume!(!(has(&["mol"]) && has(&["kg", "kgf", "g", "g₀", "lbf", "lbm"]) || has(&["A"]) && has(&["t", "T"])));
        let unit = Unit::from_parts(parts.into_iter().map(|(atom, power)| (&ATOMS[atom], power)).collect());
        let (number, text) = (Number::new(value), unit.after_spelling(&Number::new(value).plain()));
        let read = Quantity::parse(&text).unwrap_or_else(|fault| panic!("{text}: {fault:?}"));
        prop_assert!(within(read.si()[0], unit.to_si(number.value()), 1e-9) && read.unit.dimension() == unit.dimension(), "{text}");
    }

    #[test]
    fn any_text_is_read_or_refused(text in "[-+±0-9.,;:/ ex×^²⁻½°%()mNkPaC'\"µ]{0,14}") {
        match Quantity::parse(&text) {
            Ok(quantity) => prop_assert!(quantity.si().iter().all(|si| si.is_finite()) && !quantity.plain().is_empty()),
            Err(fault) => prop_assert!(!fault.hint.is_empty()),
        }
    }
}

#[test]
fn each_kind_has_units_of_one_dimension() {
    for line in super::kinds::TABLE.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let columns: Vec<&str> = line.split('|').collect();
        assert_eq!(columns.len(), 5, "{line}");
        let spellings =
            columns[3..].iter().flat_map(|column| column.split([' ', ';'])).filter(|spelling| !spelling.is_empty());
        let units: Vec<Unit> =
            spellings.map(|spelling| Unit::parse(spelling).unwrap_or_else(|_| panic!("{spelling}"))).collect();
        assert!(units.iter().all(|unit| unit.dimension() == units[0].dimension()), "{line}");
    }
}

#[test]
fn the_units_of_other_subjects_keep_their_case() {
    let readings: &[(&str, f64, &[&str])] = &[
        ("tesla", 0.05, &["0.05 T", "50 mT", "500 gauss", "500 G", "0.05 Wb/m²", "50000 µT", "0.05 Wbm⁻²"]),
        ("kg", 5e4, &["50 T", "50 MT"]),
        ("siemens", 5e-3, &["5 mS", "5000 uS", "0.005 mho", "5 millisiemens"]),
        ("s", 5e-3, &["5 ms", "5 mS", "5e6 ns", "5e9 ps"]),
        ("V", 5e6, &["5 MV", "5e9 mV", "5 megavolts"]),
        ("coulomb", 2e-3, &["2 mC", "2000 µC", "2000 micro coulombs", "0.002 C"]),
        ("coulomb", 7200.0, &["2 Ah", "2000 mAh"]),
        ("farad/m", 8.85e-12, &["8.85 pF/m", "8.85e-12 F/m", "8.85e-12 Fm⁻¹", "8.85e-12 C²/N m²"]),
        ("W/m/K", 45.0, &["45 W/mC", "45 W/m C"]),
        ("ohm*m", 1.7e-8, &["1.7e-8 Ωm", "1.7 µΩ-cm", "1.7e-8 ohm-m"]),
        ("A/m", 800.0, &["800 AT/m", "800 ampere-turns per metre", "8 A/cm"]),
        ("W", 2e3, &["2 kvar", "2 kVAr", "2 KVAR"]),
        ("W", 7_033.705_684_133, &["2 TR", "2 tons of refrigeration"]),
        ("J", 3.204_353_268e-13, &["2 MeV", "2000 keV", "2e9 meV"]),
        ("kg", 6.642_156_266_4e-27, &["4 u", "4 amu"]),
        ("m", 5.89e-7, &["5890 Å", "5890 A°", "589 nm", "589000 pm"]),
        ("s", 7.2e7, &["20 kh"]),
        ("mol/L", 500.0, &["0.5 M", "500 mM", "0.5 molar", "0.5 mol/dm³"]),
        ("J/mol/K", 8.314, &["8314 J/kg mol K", "8.314 kJ/kgmol K", "8.314 J/g-mol K"]),
        ("kg/mol", 0.028, &["0.028 kg mol⁻¹", "28 g/mol"]),
        ("deg", std::f64::consts::PI / 540.0, &["20'", "1200\"", "20 minutes of arc"]),
        ("N*s", 3.0, &["3 Ns"]),
    ];
    for (unit, si, texts) in readings {
        for text in *texts {
            assert!(within(si_as(text, unit), *si, 1e-9), "{text} is {}", si_as(text, unit));
        }
    }
}
