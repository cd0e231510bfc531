//! Symbols and quantities are set just as the TeX that a lecturer would type for them.

use solvebook_documents::prose::math::{Row, parse};
use solvebook_documents::prose::plain;
use solvebook_documents::typeset;
use solvebook_engine::expr::NameParts;
use solvebook_engine::quantity::{Quantity, unit_words};

fn read(tex: &str) -> Row {
    parse(tex).unwrap().row
}

#[test]
fn names_are_set_as_symbols() {
    let symbols = [
        ("tau_max", r"\tau_{\mathrm{max}}"),
        ("sigma_yt", r"\sigma_{yt}"),
        ("d1", "d_1"),
        ("x_1_2", "x_{1,2}"),
        ("F_a_max1", r"F_{a,\mathrm{max1}}"),
        ("f'_c", "f_c'"),
        ("Delta_E", r"\Delta E"),
        ("Delta_1", r"\Delta_1"),
        ("mdot2", r"\dot{m}_2"),
        ("T_inf", r"T_\infty"),
        ("FS", r"\mathrm{FS}"),
        ("epsilon_phi", r"\varepsilon_\phi"),
    ];
    for (name, tex) in symbols {
        assert_eq!(typeset::name(name), read(tex), "{name}");
        assert_eq!(read(&NameParts::of(name).tex()), read(tex), "{name}");
    }
}

#[test]
fn quantities_are_set_as_they_were_typed() {
    let quantities = [
        ("8.4e4 N/mm^2", r"8.4 \times 10^4\ \text{N/mm}^2"),
        ("12e-6 1/K", r"12 \times 10^{-6}\ \text{K}^{-1}"),
        ("+160, -172 mm^2", r"+160,\ -172\ \text{mm}^2"),
        ("10 W/m^2/K", r"10\ \text{W/(m}^2\text{·K)}"),
        ("0.013 s/m^(1/3)", r"0.013\ \text{s/m}^{1/3}"),
        ("±1 %", r"\pm 1\ \%"),
        ("30 degC", r"30\ {}^\circ\text{C}"),
        ("3 deg/s", r"3\text{°/s}"),
        ("1e-4 deg", r"(10^{-4})^\circ"),
        ("1 1/2 in", r"1\ 1/2\ \text{in}"),
        ("-4/3", "-4/3"),
        ("3:1", "3:1"),
        ("1 in 20", r"1\ \text{in}\ 20"),
        ("2pi/3 rad", r"2\pi/3\ \text{rad}"),
        ("-22° 30′ 15″", r"-22^\circ\ 30'\ 15''"),
        ("5 ft 6 in", r"5\ \text{ft}\ 6\ \text{in}"),
    ];
    for (typed, tex) in quantities {
        assert_eq!(typeset::quantity(&Quantity::parse(typed).unwrap()), read(tex), "{typed}");
    }
}

#[test]
fn every_unit_reads_in_maths_as_it_does_in_words() {
    let typed =
        unit_words().flat_map(|word| ["2.1e5 U", "1 1/2 U/s", "-3, 4 kg*U^2"].map(|form| form.replace('U', word)));
    let read: Vec<Quantity> = typed.filter_map(|text| Quantity::parse(&text).ok()).collect();
    assert!(read.len() > unit_words().count());
    let bare = |text: String| text.replace([' ', '(', ')'], "");
    for quantity in read {
        assert_eq!(bare(plain::maths(&typeset::quantity(&quantity))), bare(quantity.plain()));
    }
}
