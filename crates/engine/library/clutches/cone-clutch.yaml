kind: method
name: cone-clutch
extends: friction-clutch
title: Cone clutch
about: A friction cone pressed into a cup. Its wedge action gives a large normal force from a small axial one.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 24; Bhandari, Design of Machine Elements, chapter 11

symbols:
  R_m: {heading: Size of the facing}
  alpha: {name: semi-angle of the cone, unit: deg, range: 4 to 60 deg, at_most: '[90 deg]'}
  b: {name: width of the face, unit: mm, heading: Size of the facing}
  radius_to_face: {name: ratio of mean radius to face width, tex: R_m/b, plain: true, range: 0.5 to 25}
  F_n: {name: normal force on the face, unit: N}
  p_n: {name: normal pressure on the face, unit: MPa, range: 0.01 to 3 MPa, as_limit: allowable normal pressure on the face, acts_as: strength}
  F_e: {name: axial force to engage the clutch, unit: N, heading: Axial force}

extras:
  radius_ratio: {name: ratio of the radii, tex: R_o/R_i, plain: true, at_least: 1, range: 1.01 to 3}
  R_f: {name: friction radius, unit: mm}
  p_max: {name: greatest pressure on the face, unit: MPa, range: 0.01 to 3 MPa, as_limit: greatest pressure allowed on the face, acts_as: strength}
  engage_share: {name: share of the friction that resists engagement, tex: k_e, plain: true, absent: 1, range: 0.1 to 1}

relations:
  - before: outer-diameter
    equation: radius_to_face = R_m/b
    text: From the proportions of the cone,
  - before: outer-diameter
    equation: radius_ratio = R_o/R_i
    when: {uses: [radius_ratio]}
    text: From the ratio of the radii,
  - before: outer-diameter
    id: torque
    equation: T_d = mu*F_n*R_m
    when: {theory: uniform-wear}
    marks: 3
    text: Friction acts at the mean radius, and its torque is
  - before: outer-diameter
    equation: R_f = (2/3)*((R_o^3 - R_i^3)/(R_o^2 - R_i^2))
    when: {theory: uniform-pressure}
    unless: {given: [R_m, D_m]}
    text: For uniform pressure, friction acts at the radius
  - before: outer-diameter
    equation: R_f = (2/3)*((R_o^3 - R_i^3)/(R_o^2 - R_i^2))
    when: {theory: uniform-pressure, given: [R_m, D_m], uses: &widths [b, radius_to_face, radius_ratio, R_o, R_i, D_o, D_i, p_max, p_n, R_f]}
    text: For uniform pressure, friction acts at the radius
  - before: outer-diameter
    equation: R_f = R_m
    when: {theory: uniform-pressure, given: [R_m, D_m]}
    unless: {uses: *widths}
    text: The friction radius is
  - before: outer-diameter
    id: torque
    equation: T_d = mu*F_n*R_f
    when: {theory: uniform-pressure}
    marks: 3
    text: The friction torque is
  - before: outer-diameter
    id: pressure
    limit: F_n/(2*pi*R_m*b) <= p_n
    marks: 3
    text: The normal force spreads over the conical face, with the average pressure
    heading: Check of the pressure
    safe: The facing is safe.
    unsafe: The pressure is too high for the facing. Use a larger cone or a wider face.
  - before: outer-diameter
    id: greatest-pressure
    limit: F_n/(2*pi*R_i*b) <= p_max
    when: {theory: uniform-wear, uses: [p_max]}
    marks: 3
    text: With uniform wear the pressure is greatest at the small end, where it is
    heading: Check of the greatest pressure
    safe: The facing is safe.
    unsafe: The pressure is too high for the facing. Use a larger cone or a wider face.
  - before: outer-diameter
    id: greatest-pressure
    limit: F_n/(2*pi*R_m*b) <= p_max
    when: {theory: uniform-pressure, uses: [p_max]}
    marks: 3
    text: The pressure is the same all over the conical face,
    heading: Check of the greatest pressure
    safe: The facing is safe.
    unsafe: The pressure is too high for the facing. Use a larger cone or a wider face.
  - before: outer-diameter
    equation: R_o = R_m + (b/2)*sin(alpha)
    text: At the large end of the cone the radius is
  - before: outer-diameter
    equation: R_i = R_m - (b/2)*sin(alpha)
    text: At the small end of the cone the radius is
  - before: outer-diameter
    equation: R_m = (R_o + R_i)/2
    when: {given: [R_o, R_i, D_o, D_i, radius_ratio]}
    restates: true
    text: The mean radius is
  - before: outer-diameter
    equation: b = (R_o - R_i)/sin(alpha)
    when: {given: [R_o, R_i, D_o, D_i, radius_ratio]}
    restates: true
    text: Measured along the slope, the width of the face is
  - before: inertia
    id: axial
    equation: F_a = F_n*sin(alpha)
    marks: 2
    text: The force that holds the clutch in engagement is the axial part of the normal force,
  - before: inertia
    equation: F_e = F_n*(sin(alpha) + engage_share*mu*cos(alpha))
    marks: 2
    text: While the cone slides home, friction along its face also resists, and the force needed is
  - before: inertia
    remark: Friction along the face can hold {{ right.value }} axially, and the cup pushes the cone out with only {{ F_a.value }}. The cone tends to stick, and must be pulled out to release it.
    if: F_a < mu*F_n*cos(alpha)
  - remark: No width is stated for the face, so the friction is taken to act at the mean radius.
    if: T_d*R_m > 0
    when: {theory: uniform-pressure, given: [R_m, D_m]}
    unless: {uses: *widths}

  - id: small-end
    exists: b*sin(alpha)/2 < R_m
    text: A face {{ b.value }} wide on a mean radius of {{ R_m.value }} would run past the tip of the cone. Take a narrower face or a larger cone.
  - id: facing-pressure
    valid: F_n/(2*pi*R_m*b) <= [5 MPa]
    unit: MPa
    unless: {uses: [p_max, p_n]}
    text: The average pressure on the face is {{ left.value }}, which is more than even a sintered metal facing will bear. Use a larger cone or a wider face.

find: [T_d, P, R_m, b, R_o, R_i, F_a, F_e]

figures:
  - {name: cone-clutch}

derivations:
  - name: torque
    title: Torque of a cone clutch
    proves: torque
    options: {theory: uniform-wear}
    lines:
      - text: A thin ring of the cone, of radius $r$, has the slant width $dr/\sin{{ alpha }}$. Under the normal pressure $p$ it carries
        tex: 'd{{ F_n }} = \frac{2\pi r\,p\,dr}{\sin{{ alpha }} }, \qquad dT = {{ mu }} r\,d{{ F_n }}'
      - text: With uniform wear $pr$ is a constant, $c$. Adding all the rings,
        tex: '{{ F_n }} = \frac{2\pi c\,({{ R_o }} - {{ R_i }})}{\sin{{ alpha }} }, \qquad {{ T_d }} = \frac{\pi{{ mu }} c\,({{ R_o }}^2 - {{ R_i }}^2)}{\sin{{ alpha }} }'
      - text: The spring has to supply only the axial part of the normal force,
        equation: F_a = F_n*sin(alpha)
      - text: Dividing the torque by the normal force removes $c$. For the same spring force, then, a cone carries $1/\sin{{ alpha }}$ times the torque of a flat face.
        equation: T_d = mu*F_n*R_m

examples:
  - given: {P: 12 kW, N: 1000 rpm, alpha: 12.5 deg, mu: 0.2, p_n: 0.1 MPa, radius_to_face: 3}
    find: [T_d, R_m, b, R_o, R_i, F_a, F_e]
  - given: {R_o: 160 mm, R_i: 145 mm, alpha: 14 deg, mu: 0.22, F_a: 900 N, N: 800 rpm}
    options: {theory: uniform-pressure}
    find: [T_d, P, p_n]
  - given: {D_m: 300 mm, b: 60 mm, alpha: 12.5 deg, mu: 0.2, p_max: 0.1 MPa, engage_share: 0.25}
    find: [T_d, F_e]
