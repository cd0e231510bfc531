kind: method
name: round-bar
extends: plane-stress
title: Round bar under combined loads
about: A solid or hollow bar, bolt or shaft under any of an axial load, a shear force, a bending moment and a torque.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 5; Bhandari, Design of Machine Elements, chapter 4

without: [no-normal-stress]

options:
  axial:
    name: sign of the axial load
    values: [positive, negative]
    implied_by: {positive: 'P > [0 N]', negative: 'P < [0 N]'}
    says: {positive: '', negative: ''}

symbols:
  d: {name: diameter, unit: mm, range: 1 to 1500 mm, heading: Diameter, acts_as: size}
  P: {name: axial load, unit: N, absent: 0, acts_as: load, signed_if_given: true}
  V: {name: shear force, unit: N, absent: 0, acts_as: load}
  M: {name: bending moment, unit: N*mm, absent: 0, acts_as: load}
  T: {name: torque, unit: N*mm, absent: 0, acts_as: load}
  sigma_x: {name: normal stress, heading: Normal stress}
  tau_xy: {heading: Shear stress}

extras:
  power: {name: power transmitted, tex: P_t, unit: W, range: 1 to 1e8 W, acts_as: load}
  N: {name: speed, unit: rpm, range: 1 to 100000 rpm}
  F: {name: load across the bar, unit: N, acts_as: load}
  l: {name: bending arm of the load, unit: mm, acts_as: load}
  r: {name: twisting arm of the load, unit: mm, acts_as: load}
  e: {name: eccentricity of the axial load, unit: mm, acts_as: load}
  d_i: {name: inside diameter, unit: mm, heading: Diameter}
  bore_ratio: {name: ratio of the inside to the outside diameter, tex: k, at_most: 1}
  tau_max: {as_limit: allowable shear stress}

relations:
  - equation: T = power/N
    before: greater
    when: {uses: [power]}
    text: The torque that transmits the power is
  # A moment, its load and its arm may all be stated, as by a step `M = F*l/4`, and then the problem's own moment holds.
  # Each group of four covers every other case once.
  - &bent
    equation: M = F*l
    before: greater
    when: {uses_all: [F, l]}
    unless: {uses: [e], given: [M, F, l]}
    text: The load bends the bar with the moment
  - {<<: *bent, when: {uses_all: [F, l], given: [l]}, unless: {uses: [e], given: [M]}}
  - {<<: *bent, when: {uses_all: [F, l], given: [M]}, unless: {uses: [e], given: [F]}}
  - {<<: *bent, when: {uses_all: [F, l], given: [F]}, unless: {uses: [e], given: [l]}}
  - &twisted
    equation: T = F*r
    before: greater
    when: {uses: [r]}
    unless: {given: [T, F, r]}
    text: The load twists the bar with the torque
  - {<<: *twisted, when: {given: [r]}, unless: {given: [T]}}
  - {<<: *twisted, when: {uses: [r], given: [T]}, unless: {given: [F]}}
  - {<<: *twisted, when: {uses: [r], given: [F]}, unless: {given: [r]}}
  - &eccentric
    equation: M = P*e
    before: greater
    when: {uses: [e]}
    unless: {axial: negative, uses_all: [F, l], given: [M, P, e]}
    text: The load is off the axis, so it bends the bar with the moment
  - {<<: *eccentric, when: {given: [e]}, unless: {axial: negative, uses_all: [F, l], given: [M]}}
  - {<<: *eccentric, when: {uses: [e], given: [M]}, unless: {axial: negative, uses_all: [F, l], given: [P]}}
  - {<<: *eccentric, when: {uses: [e], given: [P]}, unless: {axial: negative, uses_all: [F, l], given: [e]}}
  - {<<: *eccentric, equation: M = abs(P)*e, when: {axial: negative, uses: [e]}, unless: {uses_all: [F, l]}}
  - &bent-twice
    equation: M = F*l + P*e
    before: greater
    when: {uses_all: [F, l, e]}
    unless: {axial: negative}
    text: The load across the bar and the load off its axis are taken to bend it the same way, with the moment
  - {<<: *bent-twice, equation: M = F*l + abs(P)*e, when: {axial: negative, uses_all: [F, l, e]}, unless: {}}
  - equation: bore_ratio = d_i/d
    before: greater
    when: {uses: [bore_ratio, d_i]}
    text: The ratio of the diameters is
  - equation: sigma_x = 4*P/(pi*d^2) + 32*M/(pi*d^3)
    before: greater
    unless: {axial: negative, uses: [bore_ratio, d_i]}
    text: The greatest normal stress on the cross-section is
  - equation: sigma_x = 4*P/(pi*d^2) - 32*M/(pi*d^3)
    before: greater
    when: {axial: negative}
    unless: {uses: [bore_ratio, d_i]}
    text: The axial load is a thrust, so the greatest normal stress on the cross-section is the compression
  - equation: tau_xy = 4*V/(pi*d^2) + 16*T/(pi*d^3)
    before: greater
    unless: {uses: [bore_ratio, d_i]}
    text: The shear stress on the cross-section is
  - equation: sigma_x = 4*P/(pi*d^2*(1 - bore_ratio^2)) + 32*M/(pi*d^3*(1 - bore_ratio^4))
    before: greater
    when: {uses: [bore_ratio, d_i]}
    unless: {axial: negative}
    text: The greatest normal stress on the hollow section is
  - equation: sigma_x = 4*P/(pi*d^2*(1 - bore_ratio^2)) - 32*M/(pi*d^3*(1 - bore_ratio^4))
    before: greater
    when: {axial: negative, uses: [bore_ratio, d_i]}
    text: The axial load is a thrust, so the greatest normal stress on the hollow section is the compression
  - equation: tau_xy = 4*V/(pi*d^2*(1 - bore_ratio^2)) + 16*T/(pi*d^3*(1 - bore_ratio^4))
    before: greater
    when: {uses: [bore_ratio, d_i]}
    text: The shear stress on the hollow section is
  - equation: sigma_eq = sqrt(sigma_x^2 + 3*tau_xy^2)
    before: greater
    when: {theory: distortion-energy}
    unless: {uses: &principal [sigma_1, sigma_2, sigma_3, sigma_y]}
    restates: true
    marks: 3
    text: There is only one normal stress. By the distortion energy theory (von Mises), the equivalent stress is
  - equation: sigma_eq = sigma_x/2 + sqrt((sigma_x/2)^2 + tau_xy^2)
    before: greater
    when: {theory: principal-stress}
    unless: {axial: negative, uses: [sigma_1, sigma_2, sigma_3, sigma_y, sigma_yc]}
    restates: true
    marks: 3
    text: There is only one normal stress. By the maximum principal stress theory (Rankine), the equivalent stress is
  - equation: sigma_eq = sqrt(sigma_x^2 + 4*tau_xy^2)
    before: greater
    when: {theory: shear-stress}
    unless: {uses: *principal}
    restates: true
    marks: 3
    text: There is only one normal stress. By the maximum shear stress theory (Guest and Tresca), the equivalent stress is
  - equation: sigma_eq = (1 - nu)*(sigma_x/2) + (1 + nu)*sqrt((sigma_x/2)^2 + tau_xy^2)
    before: greater
    when: {theory: principal-strain}
    unless: {axial: negative, uses: *principal}
    restates: true
    marks: 3
    text: There is only one normal stress. By the maximum principal strain theory (Saint-Venant), the equivalent stress is
  - equation: sigma_eq = sqrt(sigma_x^2 + 2*(1 + nu)*tau_xy^2)
    before: greater
    when: {theory: strain-energy}
    unless: {uses: *principal}
    restates: true
    marks: 3
    text: There is only one normal stress. By the maximum strain energy theory (Haigh), the equivalent stress is
  - equation: tau_max = sqrt((sigma_x/2)^2 + tau_xy^2)
    before: greater
    when: {uses: [tau_max, tau_all]}
    unless: {uses: *principal}
    restates: true
    marks: 2
    text: The greatest shear stress is
  - equation: sigma_1 = sigma_x/2 + sqrt((sigma_x/2)^2 + tau_xy^2)
    before: greater
    unless: {uses: [sigma_y]}
    marks: 2
    text: The greater principal stress is
  - equation: sigma_2 = sigma_x/2 - sqrt((sigma_x/2)^2 + tau_xy^2)
    before: greater
    unless: {uses: [sigma_y]}
    text: The lesser principal stress is
  - replaces: greater
    equation: sigma_1 = (sigma_x + sigma_y)/2 + sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2)
    when: {uses: [sigma_y]}
    marks: 2
    text: The greater principal stress is
  - replaces: lesser
    equation: sigma_2 = (sigma_x + sigma_y)/2 - sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2)
    when: {uses: [sigma_y]}
    text: The lesser principal stress is
  - id: wall
    exists: d_i < d
    when: {uses: [bore_ratio, d_i]}
    text: A bore of {{ d_i.value }} leaves no wall in a bar of {{ d.value }}.
  - remark: No bending arm is stated for the load across the bar, so any bending that it causes is left out.
    if: T > [0 N*mm]
    when: {given: [F], uses_all: [r]}
    unless: {uses: [l, M, e]}
  # Two formulas for one moment agree only at no load.
  - id: loaded
    valid: F > [0 N]
    when: {given: [M], uses_all: [F, l]}
    unless: {given: [F]}
    text: The load comes out as zero, since the moment is also taken as {{ F }} times {{ l }}. A length that is not the bending arm needs another symbol.
  - id: loaded
    valid: F > [0 N]
    when: {given: [T], uses_all: [F, r]}
    unless: {given: [F]}
    text: The load comes out as zero, since the torque is also taken as {{ F }} times {{ r }}. A length that is not the twisting arm needs another symbol.
  - id: loaded
    valid: abs(P) > [0 N]
    when: {given: [M], uses_all: [P, e]}
    unless: {given: [P]}
    text: The load comes out as zero, since the moment is also taken as {{ P }} times {{ e }}. A length that is not the whole eccentricity needs another symbol.
  - id: key-force
    valid: abs(F*d/2 - T) >= 0.0001*T
    when: {given: [F], uses_all: [l, T]}
    unless: {given: [M], uses: [r]}
    text: The load {{ F }} is the force of the torque at the surface of the bar, as on a key, but it is taken here to bend the bar at an arm {{ l }} of {{ l.value }}. If that is the length of a key, it needs another symbol.
  # Each side is an equivalent twisting moment: the left as worked, the right at the worse of the outer fibre and the neutral axis.
  - id: shear-with-bending
    valid: sqrt((M + abs(P)*d/8)^2 + (T + V*d/4)^2) <= 1.05*max(sqrt((M + abs(P)*d/8)^2 + T^2), sqrt((abs(P)*d/8)^2 + (T + V*d/4)^2))
    when: {uses: [V]}
    text: The direct shear is added here at the fibre where the bending stress is greatest, although it falls to zero there. In a bar as short as this, that overstates the stress by more than 5 %, and the outer fibre and the neutral axis should be examined apart.
  # The compressed side is the worse where the stress across the bar is more than twice the direct stress.
  - id: stretched-side
    valid: M*(sigma_y - 8.1*P/(pi*d^2)) <= 0
    when: {uses: [sigma_y]}
    unless: {axial: negative, theory: principal-stress, uses: [bore_ratio, d_i]}
    text: &other-side Only the side that the bending stretches is examined here. With a tension of {{ sigma_y.value }} across the bar, the side that it compresses may be the worse.
  - id: stretched-side
    valid: M*(sigma_y - 8.1*P/(pi*d^2*(1 - bore_ratio^2))) <= 0
    when: {uses: [bore_ratio, d_i], uses_all: [sigma_y]}
    unless: {axial: negative, theory: principal-stress}
    text: *other-side
  - id: stretched-side
    valid: M*(sigma_3 - 8.1*P/(pi*d^2)) <= 0
    when: {uses: [sigma_3]}
    unless: {axial: negative, theory: principal-stress}
    text: Only the side that the bending stretches is examined here. With a third principal stress of {{ sigma_3.value }}, the side that it compresses may be the worse.
  # On the compressed side the normal stress is twice the direct stress less sigma_x.
  - id: compressed-side
    valid: (sigma_x - 8*P/(pi*d^2) - sigma_y)/2 + sqrt(((sigma_x - 8*P/(pi*d^2) + sigma_y)/2)^2 + tau_xy^2) <= 1.005*sigma_eq
    unit: MPa
    when: {theory: principal-stress, uses: [sigma_y]}
    unless: {axial: negative, uses: [bore_ratio, d_i, sigma_yc]}
    text: &crushed Only the side that the bending stretches is examined here. On the other side a principal stress reaches {{ left.value }} in compression, and that side fails first.
  - id: compressed-side
    valid: (sigma_x - 8*P/(pi*d^2*(1 - bore_ratio^2)) - sigma_y)/2 + sqrt(((sigma_x - 8*P/(pi*d^2*(1 - bore_ratio^2)) + sigma_y)/2)^2 + tau_xy^2) <= 1.005*sigma_eq
    unit: MPa
    when: {theory: principal-stress, uses: [bore_ratio, d_i], uses_all: [sigma_y]}
    unless: {axial: negative, uses: [sigma_yc]}
    text: *crushed
  - id: weak-in-compression
    valid: M*(sigma_yt - 1.005*sigma_yc) <= 0
    unless: {axial: negative}
    text: Only the side that the bending stretches is examined here. The material is weaker in compression, so the other side may fail first.
  - id: thrust
    valid: P <= [0 N]
    when: {axial: negative}
    text: The axial load is taken as a thrust, which is negative, but it is {{ P.value }}.
  - id: thrust-side
    valid: M <= [0 N*mm]
    when: {axial: negative, given: [sigma_y, sigma_3, sigma_yc]}
    text: Only the side that the bending compresses is examined here. With a stress across the bar, or unequal strengths, the other side may be the worse.
  - remark: The bar is taken to be too short to buckle under its thrust.
    if: P < [0 N]
    when: {axial: negative}
  # At this arm the mean direct shear equals the greatest shear that the bending causes.
  - id: short-arm
    valid: l >= d/4
    when: {uses_all: [F, l]}
    unless: {uses: [V], given: [M]}
    text: The load acts only {{ l.value }} from the section of a bar {{ d.value }} across. Its direct shear, which is left out here, is then more severe than its bending.
  - remark: The wall is less than a hundredth of the diameter. So thin a tube may buckle before it yields, and that is not examined here.
    if: bore_ratio*d > 0.98*d
    when: {uses: [bore_ratio, d_i], given: [M, T, F, power]}

find: [d, sigma_eq, FS]

examples:
  - given: {M: 1200 N*m, T: 900 N*m, sigma_yt: 380 MPa, FS: 2.5}
    adopt: {d: next 5 mm}
    find: [d]
  - given: {P: 18 kN, V: 12 kN, sigma_yt: 330 MPa, FS: 2.5}
    options: {theory: shear-stress}
    find: [d]
  - given: {d: 40 mm, P: 15 kN, M: 300 N*m, T: 500 N*m, sigma_yt: 300 MPa}
    options: {theory: principal-stress}
    find: [sigma_1, sigma_2, FS]
  - given: {power: 30 kW, N: 300 rpm, M: 800 N*m, bore_ratio: 0.5, tau_all: 50 MPa}
    find: [T, d, d_i]
  - given: {F: 2 kN, l: 150 mm, r: 300 mm, nu: 0.3, sigma_all: 120 MPa}
    options: {theory: strain-energy}
    find: [M, T, d]
  - given: {P: 20 kN, e: 12 mm, T: 600 N*m, d: 40 mm, nu: 0.3, sigma_yt: 250 MPa}
    options: {theory: principal-strain}
    find: [sigma_x, FS]
  - given: {P: -20 kN, M: 300 N*m, T: 400 N*m, d: 40 mm, sigma_yt: 300 MPa}
    find: [sigma_x, FS]
