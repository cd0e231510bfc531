kind: method
name: plate-clutch
extends: friction-clutch
title: Plate clutch
about: A clutch of one plate or of many discs, new (uniform pressure) or run in (uniform wear). A mean radius or diameter that is given lies midway across the facing. One that is found is where the friction acts, which under uniform pressure is further out.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 24; Bhandari, Design of Machine Elements, chapter 11

options:
  proportion:
    name: ratio of the radii
    values: [stated, greatest-torque]
    says:
      stated: ''
      greatest-torque: Choose the inner radius that gives the greatest torque.

symbols:
  radius_ratio: {name: ratio of the radii, tex: R_o/R_i, plain: true, at_least: 1, range: 1.05 to 6}
  n: {name: number of pairs of faces in contact, count: true, adopt: whole, range: 1 to 60, heading: Number of friction faces, acts_as: size}
  p_max: {name: greatest pressure on the facing, unit: MPa, range: 0.01 to 5 MPa, as_limit: allowable pressure on the facing, acts_as: strength}

extras:
  b: {name: radial width of the facing, unit: mm, heading: Size of the facing}
  radius_to_face: {name: ratio of mean radius to width, tex: R_m/b, plain: true}
  R_f: {name: friction radius, unit: mm}
  p_min: {name: least pressure on the facing, unit: MPa}
  p_av: {name: average pressure on the facing, unit: MPa, range: 0.005 to 5 MPa, as_limit: allowable average pressure on the facing, acts_as: strength}
  n_1: {name: number of driving discs, count: true, heading: Number of discs}
  n_2: {name: number of driven discs, count: true, adopt: whole, heading: Number of discs}
  z_s: {name: number of springs, count: true}
  F_s: {name: force of each spring, unit: N}
  k_s: {name: rate of each spring, unit: N/mm}
  delta_s: {name: compression of each spring, unit: mm}
  F_0: {name: axial force when new, unit: N}
  w: {name: total wear of the pack, unit: mm}
  w_f: {name: wear of each face, unit: mm}

relations:
  - before: outer-diameter
    equation: radius_ratio = R_o/R_i
    text: From the ratio of the radii,
  - before: outer-diameter
    equation: R_i = R_o/sqrt(3)
    when: {proportion: greatest-torque}
    text: For a given outer radius and pressure, a facing that wears evenly carries most torque when
  - before: outer-diameter
    equation: b = R_o - R_i
    text: The radial width of the facing is
  - before: outer-diameter
    equation: radius_to_face = R_m/b
    text: From the proportions of the facing,
  - before: outer-diameter
    equation: R_o = R_m + b/2
    when: {given: [R_m, D_m, radius_to_face]}
    restates: true
    text: The outer radius is
  - before: outer-diameter
    equation: R_i = R_m - b/2
    when: {given: [R_m, D_m, radius_to_face]}
    restates: true
    text: The inner radius is
  - before: outer-diameter
    equation: n = n_1 + n_2 - 1
    when: {uses: [n_1, n_2]}
    text: With driving and driven discs placed alternately, the number of pairs of faces is
  - before: outer-diameter
    equation: n_2 = n/2
    when: {uses: [n_1, n_2]}
    unless: {given: [n_1, n_2]}
    text: As each driven disc works on both sides, their number is
  - before: outer-diameter
    equation: w = 2*n*w_f
    when: {uses: [w_f]}
    text: Both faces of every pair wear, and the pack becomes thinner by
  - before: outer-diameter
    equation: F_a = F_0 - z_s*k_s*w
    when: {uses: [F_0]}
    marks: 2
    text: The springs lengthen by as much as the pack wears, and the force left is
  - before: outer-diameter
    equation: R_m = (R_o + R_i)/2
    when: {theory: uniform-wear}
    text: For uniform wear, friction acts at the mean radius
  - before: outer-diameter
    id: friction-radius
    equation: R_m = (2/3)*((R_o^3 - R_i^3)/(R_o^2 - R_i^2))
    when: {theory: uniform-pressure}
    unless: {given: [R_m, D_m, radius_to_face]}
    text: For uniform pressure, friction acts at the radius
  # A mean radius that the problem states is a dimension of the facing, and the friction acts outside it.
  - before: outer-diameter
    equation: R_m = (R_o + R_i)/2
    when: {theory: uniform-pressure, given: [R_m, D_m, radius_to_face]}
    text: The mean radius lies midway across the facing,
  - before: outer-diameter
    equation: R_f = (2/3)*((R_o^3 - R_i^3)/(R_o^2 - R_i^2))
    when: {theory: uniform-pressure, given: [R_m, D_m, radius_to_face], uses: [b, radius_to_face, radius_ratio, R_o, R_i, D_o, D_i, p_max, p_av]}
    text: For uniform pressure, friction acts at the radius
  - before: outer-diameter
    equation: R_f = R_m
    when: {theory: uniform-pressure, given: [R_m, D_m]}
    unless: {uses: [b, radius_to_face, radius_ratio, R_o, R_i, D_o, D_i, p_max, p_av]}
    text: The friction radius is
  - before: outer-diameter
    equation: R_f = R_m
    when: {theory: uniform-wear, uses: [R_f]}
    text: The friction radius is
  - before: outer-diameter
    equation: R_f = R_m
    when: {theory: uniform-pressure, uses: [R_f]}
    unless: {given: [R_m, D_m, radius_to_face]}
    text: The friction radius is
  - before: outer-diameter
    id: torque
    equation: T_d = n*mu*F_a*R_m
    when: {theory: uniform-wear}
    marks: 3
    text: The friction torque of all the faces is
  - before: outer-diameter
    id: torque
    equation: T_d = n*mu*F_a*R_m
    when: {theory: uniform-pressure}
    unless: {given: [R_m, D_m, radius_to_face]}
    marks: 3
    text: The friction torque of all the faces is
  - before: outer-diameter
    id: torque
    equation: T_d = n*mu*F_a*R_f
    when: {theory: uniform-pressure, given: [R_m, D_m, radius_to_face]}
    marks: 3
    text: The friction torque of all the faces is
  - before: outer-diameter
    id: pressure
    limit: F_a/(2*pi*R_i*(R_o - R_i)) <= p_max
    when: {theory: uniform-wear}
    marks: 3
    text: With uniform wear the pressure is greatest at the inner radius, where it is
    heading: Check of the pressure
    safe: The facing is safe.
    unsafe: The pressure is too high for the facing. Use a larger facing or more plates.
  - before: outer-diameter
    id: pressure
    limit: F_a/(pi*(R_o^2 - R_i^2)) <= p_max
    when: {theory: uniform-pressure}
    marks: 3
    text: The axial force spreads evenly over the ring, with the pressure
    heading: Check of the pressure
    safe: The facing is safe.
    unsafe: The pressure is too high for the facing. Use a larger facing or more plates.
  - before: inertia
    equation: p_min = F_a/(2*pi*R_o*(R_o - R_i))
    when: {theory: uniform-wear, uses: [p_min]}
    text: The pressure is least at the outer radius, where it is
  - before: inertia
    id: average-pressure
    limit: F_a/(pi*(R_o^2 - R_i^2)) <= p_av
    when: {uses: [p_av]}
    marks: 2
    text: The average pressure is the axial force over the area of one face,
    heading: Check of the average pressure
    safe: The facing is safe.
    unsafe: The average pressure is too high. Use a larger facing or more plates.
  - before: inertia
    equation: F_a = z_s*F_s
    when: {uses: [F_s, delta_s]}
    text: The springs share the axial force equally,
  - before: inertia
    equation: F_s = k_s*delta_s
    when: {uses: [F_s, delta_s]}
    text: The force of a spring is its rate times its compression,

  - id: hole
    exists: b <= 2*R_m
    when: {given: [R_m, D_m, radius_to_face]}
    text: A facing {{ b.value }} wide on a mean radius of {{ R_m.value }} would reach past the centre. Take a narrower facing.
  - id: alternate
    exists: abs(n_1 - n_2) <= 1
    text: Driving and driven discs alternate, so their numbers can differ only by one. Here they are {{ n_1.value }} and {{ n_2.value }}, and some of the faces counted would not rub.
  - id: best-ratio
    valid: R_i <= 0
    when: {proportion: greatest-torque, theory: uniform-pressure}
    text: An inner radius of 0.577 times the outer gives the greatest torque only under uniform wear. Under uniform pressure the torque goes on rising as the inner radius is made less than {{ R_i.value }}.
  - id: best-ratio
    valid: R_i <= 0
    when: {proportion: greatest-torque, theory: uniform-wear, given: [p_av]}
    unless: {given: [p_max]}
    text: An inner radius of 0.577 times the outer gives the greatest torque for a given greatest pressure. For a given average pressure, a wider facing carries more.
  - id: facing-pressure
    valid: F_a/(pi*(R_o^2 - R_i^2)) <= [5 MPa]
    unit: MPa
    unless: {uses: [p_max, p_av]}
    text: The average pressure on the facing is {{ left.value }}, which is more than even a sintered metal facing will bear. Use a larger facing or more plates.
  # The limits judge the force that is left after wear, and the springs press harder before it.
  - id: pressure-when-new
    valid: F_0/(2*pi*R_i*(R_o - R_i)) <= 1.005*p_max
    unit: MPa
    when: {theory: uniform-wear, given: [p_max], uses: [F_0]}
    text: &when-new Before the facings wear thin, the springs press with {{ F_0.value }} and the pressure is {{ left.value }}, which is more than is allowed.
  - id: pressure-when-new
    valid: F_0/(pi*(R_o^2 - R_i^2)) <= 1.005*p_max
    unit: MPa
    when: {theory: uniform-pressure, given: [p_max], uses: [F_0]}
    text: *when-new
  - id: average-when-new
    valid: F_0/(pi*(R_o^2 - R_i^2)) <= 1.005*p_av
    unit: MPa
    when: {given: [p_av], uses: [F_0]}
    text: Before the facings wear thin, the springs press with {{ F_0.value }} and the average pressure is {{ left.value }}, where {{ p_av.value }} is allowed.
  - id: slipping-torque
    valid: n*mu*F_a*R_m <= 1.15*T_d
    unit: N*m
    when: {uses: [t_e]}
    unless: {given: [t_e]}
    text: The time of slipping is worked for {{ T_d.value }}, but the clutch as it is made gives {{ left.value }}, and slips for less than {{ t_e.value }}.
  - remark: No width is stated for the facing, so the friction is taken to act at the mean radius.
    if: T_d*R_m > 0
    when: {theory: uniform-pressure, given: [R_m, D_m]}
    unless: {uses: [b, radius_to_face, radius_ratio, R_o, R_i, D_o, D_i, p_max, p_av]}

symmetries:
  - {change: {n_1: n_2, n_2: n_1}, keeps: [n, T_d, P, F_a], when: {given: [n_1], uses_all: [n_2]}}

find: [T_d, P, R_i, R_o, n, F_a]

figures:
  - {name: clutch-facing}

derivations:
  - name: uniform-pressure
    title: Torque of a plate clutch under uniform pressure
    proves: friction-radius
    options: {theory: uniform-pressure}
    symbols:
      p: {name: pressure on the facing, unit: MPa}
      T_f: {name: torque of one pair of faces, unit: N*m}
    lines:
      - text: A new facing is flat and touches evenly, so the pressure $p$ is the same everywhere. A thin ring of radius $r$ and width $dr$ carries the axial force and the friction torque
        tex: 'dF = 2\pi r\,p\,dr, \qquad dT = {{ mu }} r\,dF = 2\pi{{ mu }} p\,r^2\,dr'
      - text: Adding the forces on all the rings,
        tex: '{{ F_a }} = \int_{ {{ R_i }} }^{ {{ R_o }} } 2\pi p\,r\,dr = \pi p\,({{ R_o }}^2 - {{ R_i }}^2)'
      - text: Adding their torques gives the torque of one pair of faces,
        tex: 'T_f = \int_{ {{ R_i }} }^{ {{ R_o }} } 2\pi{{ mu }} p\,r^2\,dr = \frac{2}{3}\pi{{ mu }} p\,({{ R_o }}^3 - {{ R_i }}^3)'
      - text: Put in the value of $p$ from the axial force.
        equation: T_f = (2/3)*mu*F_a*((R_o^3 - R_i^3)/(R_o^2 - R_i^2))
      - text: So {{ n }} pairs of faces carry ${{ T_d }} = {{ n }} {{ mu }} {{ F_a }} {{ R_m }}$, as if all the friction acted at the radius
        equation: R_m = (2/3)*((R_o^3 - R_i^3)/(R_o^2 - R_i^2))
  - name: uniform-wear
    title: Torque of a plate clutch under uniform wear
    proves: torque
    options: {theory: uniform-wear}
    symbols:
      p: {name: pressure at any radius, unit: MPa}
      r: {name: radius of a thin ring, unit: mm}
      T_f: {name: torque of one pair of faces, unit: N*m}
    lines:
      - text: A facing wears at a rate that goes as the pressure times the rubbing speed, and the rubbing speed goes as the radius. Once it wears evenly, $pr$ is constant, and the pressure is greatest at the inner edge.
        equation: p*r = p_max*R_i
      - text: A thin ring of radius $r$ and width $dr$ carries the force $2\pi r\,p\,dr$. Adding all the rings,
        tex: '{{ F_a }} = \int_{ {{ R_i }} }^{ {{ R_o }} } 2\pi {{ p_max }} {{ R_i }}\,dr = 2\pi {{ p_max }} {{ R_i }}\,({{ R_o }} - {{ R_i }})'
      - text: The friction on each ring acts at its own radius, so one pair of faces carries the torque
        tex: 'T_f = \int_{ {{ R_i }} }^{ {{ R_o }} } 2\pi{{ mu }} {{ p_max }} {{ R_i }}\,r\,dr = \pi{{ mu }} {{ p_max }} {{ R_i }}\,({{ R_o }}^2 - {{ R_i }}^2)'
      - text: Divide the torque by the axial force, and the pressure drops out.
        equation: T_f = mu*F_a*((R_o + R_i)/2) = mu*F_a*R_m
      - text: The same axial force passes through every pair of faces, so {{ n }} pairs carry
        equation: T_d = n*mu*F_a*R_m

examples:
  - given: {P: 22 kW, N: 2400 rpm, K_s: 1.5, radius_ratio: 1.3, mu: 0.25, p_max: 0.12 MPa, n: 2}
    find: [T_d, R_i, R_o, F_a]
  - given: {R_o: 140 mm, R_i: 90 mm, mu: 0.3, p_max: 0.1 MPa, n: 2, N: 1500 rpm}
    options: {theory: uniform-pressure}
    find: [F_a, T_d, P]
  - given: {T: 120 N*m, D_o: 150 mm, D_i: 90 mm, mu: 0.08, p_max: 0.4 MPa}
    find: [n, n_1, n_2, F_a, p_min, p_av]
  - given: {R_o: 120 mm, R_i: 60 mm, mu: 0.3, N: 1500 rpm, n_1: 3, n_2: 2, F_0: 1500 N, w_f: 0.5 mm, z_s: 6, k_s: 12 N/mm}
    find: [F_a, P]
  - given: {T_d: 80 N*m, N: 900 rpm, m_d: 30 kg, k_d: 200 mm, m_h: 4 kg, c_p: 460 J/kg/K, tau: 40 MPa}
    find: [t_e, E_h, Delta_T, d_s]
  - given: {T_d: 80 N*m, N: 900 rpm, I: 1.2 kg*m^2, I_1: 3 kg*m^2}
    find: [t_e, E_h]
  - given: {T_d: 200 N*m, n: 2, mu: 0.3, p_max: 0.3 MPa, z_s: 6, k_s: 80 N/mm}
    options: {proportion: greatest-torque}
    find: [D_o, D_i, F_s, delta_s]
