//! Quantities as Indian, European and American books print them, and as they come out of a paste.

use std::f64::consts::PI;

use super::{Quantity, Unit, within};

const LBF: f64 = 4.448_221_615_260_5;
const GRAVITY: f64 = 9.80665;
const PSI: f64 = LBF / 0.0254 / 0.0254;

/// The unit of the symbol, the value in SI, and ways of printing it with `|` between.
const READINGS: &[(&str, f64, &str)] = &[
    ("Pa", 2.1e11, "2·1 × 10⁵ N/mm² | 2,1·10⁵ N/mm2 | 2.1 E5 MPa | 210 G Pa | 210 giga pascal | 2.1 lakh N/mm sq"),
    ("Pa", 2.1e11, "210 𝐺𝑃𝑎 | 210 ㎬ | ２１０ ＧＰａ | २१० GPa | ௨௧௦ GPa | 210 kNmm⁻² | 210 GNm-2 | 21000 daN/mm²"),
    (
        "Pa",
        30e6 * PSI,
        "30(10⁶) psi | 30(10)^3 ksi | 30 Mpsi | 30 million psi | 30,000,000 lbs/sq. in. | 30e6 lb_f/in^2",
    ),
    ("Pa", PSI, "144 psf | 1 psia | 1 p.s.i. | 1 pound per square inch"),
    ("Pa", 1e4 * GRAVITY, "1 ata | 1 ksc | 10 m of water | 10000 mm WC | 10 t/m² | 1 kg(f)/cm² | 1000 cm H2O"),
    ("Pa", 760.0 * 133.322_387_415, "760 mm of Hg | 76 cm of mercury | 760 mmHg"),
    ("Pa*m^0.5", 50e6, "50 MPa√m | 50 MPa·m^(1/2) | 50 MPa m^0.5 | 50 MPa sqrt(m)"),
    ("N", 5e3, "5 k N | 5 K N | 5 kilo newtons | 5 Kilo-Newton | 5'000 N | 5.000,00 N | 5 thousand N"),
    ("N", 2e3 * GRAVITY, "2 MT | 2 T | 2 metric tonnes | 2000 kp | 2000 kg-wt | 2 tonne-force"),
    ("N/m", 20e3, "20 kN/m run | 20 kN per metre length | 20 kNm⁻¹ | 20 N/mm"),
    (
        "N*m",
        12.0 * LBF * 0.0254,
        "1 ft-lb | 1 ft·lbf | 12 in.-lb | 12 lb. in. | 1 ft-lbs | 12 inlb | 1 lbft | 0.001 kip-ft",
    ),
    ("N*m", 2e6, "2 MNm | 2000 KNM | 2000 kN–m | 2 million newton metres"),
    ("N*s/m", 3e3, "3 kNs/m | 3000 Ns/m | 3 N-sec/mm | 3000 (N/m)·s | 3000 N/(m/s) | 3000 kgs⁻¹"),
    ("N*m*s", 4.0, "4 Nms | 4 Js"),
    ("m/s", 10.0, "10 ms⁻¹ | 10 ms-1 | 1000 cms^-1 | 36 kmh⁻¹ | 36 Km/Hr | 36 k.m.p.h. | 10 mts/sec"),
    ("m/s", 0.3048, "1 fps | 12 ips | 60 fpm | 60 ft/min"),
    ("m/s^2", 9.81, "9·81 ms⁻² | 9,81 m/s² | 9.81 m/sec/sec | 9.81 metres per second squared"),
    ("s", 5e-3, "5 ms | 5 milli seconds"),
    ("s", 5400.0, "1 h 30 min | 1 hr 30 mins | 1½ hours | 90 Mins"),
    ("rpm", 20.0 * PI, "600 U/min | 600 tr/min | 600 R.P.M | 600 revs per min | 600 cpm | 10 c/s | 10 r/s | 20π rad/s"),
    ("rpm", 2.0, "2 rads⁻¹ | 2 rads/sec | 2 radians per second"),
    ("deg", PI / 8.0, "22°30' | 22° 30′ | 22 deg 30 min | 22½° | 22.5⁰ | 22.5ᵒ | 22.5^o | π/8 rad | pi/8 rad"),
    ("deg", -PI / 360.0, "-0° 30' | −0°30′"),
    ("deg", PI / 18.0, "10⁰"),
    ("m", 66.0 * 0.0254, "5 ft 6 in | 5'-6\" | 5′ 6″ | 5 ft. 6 in. | 66'' | 5' 6''"),
    ("m", 1.5 * 0.0254, "1-1/2\" | 1 1/2 in. | 1½″ | 0 ft 1 1/2 in | 3.81 cms"),
    ("m^2", 2.0, "2 sqm | 2 sq. m | 2 Sq.mtrs | 200 dm²"),
    ("m^3", 2.0, "2 cum | 2 cu.m | 2 kL | 2000 ltrs | 2000l | 2000000 c.c."),
    ("m^3/s", 2e-3, "2 lps | 120 LPM | 7.2 m3/hr | 0.002 cumecs | 2l/s | 2l per sec"),
    ("kg/m^3", 7800.0, "7.8 gm/cc | 7.8 gcm⁻³ | 7800 kgm-3 | 7,8 kg/dm³"),
    ("Pa*s", 0.02, "0.02 kg/ms | 0.2 poise | 20 centi poise | 0.02 Nsm⁻² | 0.2 dyne-sec/cm2"),
    ("m^2/s", 3e-5, "0.3 stokes | 30 centistokes | 30 cSt"),
    (
        "degC",
        303.15,
        "30⁰C | 30 0C | 30 oC | 30 degrees centigrade | 30 deg. C | 30 °Celsius | 86 degree F | 545.67 °R",
    ),
    ("degC", 300.0, "300 degrees K | 300 deg K | 300 °K | 300 Kelvin"),
    ("1/K", 12e-6, "12 x 10-6 /°C | 12×10⁻⁶ per °C | 12 x 10^-6 per deg C | 12e-6 K⁻¹ | 12 µm/m/K | 12 × 10^{-6} /⁰C"),
    ("W/m/K", 45.0, "45 W/mK | 45 w/mk | 45 W/m-K | 45 W/m °C | 45 Wm⁻¹K⁻¹ | 45 W/m deg C"),
    ("J/kg/K", 4186.8, "1 kcal/kg°C | 4.1868 KJ/KgK | 4186.8 Jkg⁻¹K⁻¹ | 4.1868 kJ/kg k"),
    ("W", 735.498_75, "1 PS | 1 CV | 1 metric hp | 75 kgf-m/sec"),
    ("J", 3.6e6, "1 kWh | 1 kW-hr | 1 KWhr"),
    ("ohm", 5e-3, "5 mΩ | 5 milli ohms"),
    ("", 5e5, "5 lakh cycles | 5 x 10^5 cycles | 0.5 million cycles | 5,00,000 | 0.05 crore"),
    ("", 0.05, "1 in 20 | 1 : 20 | 5 % | 0·05 | 50000 microstrain"),
    ("", 6.0, "6 bolts | 6 Nos. | 6 leaves | 6 coils"),
    ("", 300.0, "300 BHN | 300 HB | 300 B.H.N."),
];

#[test]
fn each_is_read_and_is_printed_so_that_it_reads_back() {
    let mut faults = Vec::new();
    for (unit, si, texts) in READINGS {
        for text in texts.split(" | ") {
            let value = |text: &str| {
                let read = Quantity::parse(text).map_err(|fault| fault.message)?;
                let meant = read.unit.meant_as(&Unit::known(unit)).ok_or_else(|| read.plain())?;
                let is_right = read.items.len() == 1 && within(meant.to_si(read.items[0].value), *si, 1e-9);
                if is_right { Ok(read) } else { Err(read.plain()) }
            };
            if let Err(fault) = value(text).and_then(|read| value(&read.plain())) {
                faults.push(format!("{text}: {fault}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn what_is_doubtful_is_refused_with_its_cause() {
    let refusals = [
        ("12OO N | l5 mm | 1O.5 mm | 1l2 N | 12l N | 2oo mm", "in place of a digit"),
        ("5 MA | 5 mHz | 5 mohm | 5 Mbar | 5 mj", "could be"),
        ("5 k | 5 k-ft", "kips"),
        ("2.1 x 105 MPa | 2·105 MPa", "put `^` before the power"),
        ("5 bar(g) | 5 barg | 30 psig | 200 kPa gauge | 2 bar abs", "gauge or absolute"),
        ("20 to 30 mm | 20-30 mm | 20 ± 0.1 mm", "Give one value"),
        ("20 x 30 mm | 2 + 3 mm | 2^3", "Arithmetic"),
        ("$350$ MPa | 8.4 \\times 10^4 MPa", "not in TeX"),
        ("Ø20 mm | = 20 mm | about 20 mm", "Start with the number"),
        ("twenty mm | ?", "in figures"),
        ("80 MPa (compressive)", "minus sign"),
        ("3 long tons | 3 Tons", "Tons differ"),
        ("5 ft 14 in | 20° 75' | 5 m 20 cm | 5 N/(mm | 5 N)", "is not a unit"),
        ("2.5 100 mm | 1 3/2 in", "cannot be read"),
    ];
    let mut faults = Vec::new();
    for (texts, words) in refusals {
        for text in texts.split(" | ") {
            let said = Quantity::parse(text).map_or_else(|fault| fault.message + &fault.hint, |read| read.plain());
            if !said.contains(words) {
                faults.push(format!("{text}: {said}"));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
