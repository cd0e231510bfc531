kind: method
name: worm-gear
extends: gear-teeth
title: Worm and wheel
about: A worm (1) that drives a wheel (2), with its efficiency, forces and heating, and the strength and wear of the wheel. The module is the axial one.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 31; Bhandari, Design of Machine Elements, chapter 20

options:
  cut:
    name: finish of the teeth
    values: [accurate, ordinary, careful, precision, non-metallic]
    says:
      accurate: The teeth are accurately cut.
      ordinary: The teeth are ordinarily cut.
      careful: The teeth are carefully cut.
      precision: The teeth are precision cut.
      non-metallic: The gear is non-metallic.

symbols:
  P: {name: power put into the worm}
  N_1: {name: speed of the worm}
  z_1: {name: number of starts on the worm, range: 1 to 12}
  z_2: {name: number of teeth on the wheel}
  d_1: {name: pitch diameter of the worm}
  d_2: {name: pitch diameter of the wheel}
  phi: {name: normal pressure angle}
  m: {name: axial module, adopt: {rule: module, unless: {given: [p_x, l, P_d]}}}
  q: {name: diameter factor, range: 4 to 25}
  a: {name: centre distance, unit: mm, range: 10 to 3000 mm, heading: Main dimensions}
  gamma: {name: lead angle, unit: deg, range: 1 to 50 deg, at_most: '[90 deg]', heading: Lead angle}
  mu: {name: coefficient of friction, range: 0.005 to 0.25}
  eta: {name: efficiency, unit: '%', at_most: 1, heading: Efficiency}
  F_t1: {name: tangential force on the worm, unit: N, heading: Forces on the teeth}
  F_t2: {name: tangential force on the wheel, unit: N, heading: Forces on the teeth}
  H_g: {name: heat generated, unit: W, heading: Heating}
  h: {name: heat-transfer coefficient of the housing, unit: W/m^2/K, range: 5 to 500 W/m^2/K}
  A: {name: cooling area of the housing, unit: m^2, range: 0.005 to 30 m^2, acts_as: size}
  Delta_T: {name: rise of the oil temperature, as_limit: allowable rise of the oil temperature, unit: K, heading: Heating}

extras:
  N_2: {name: speed of the wheel, heading: Speed of the wheel}
  i: {range: 3 to 150, heading: Speed ratio}
  v: {name: pitch-line velocity of the wheel}
  b: {name: face width of the wheel}
  y: {name: form factor of the wheel}
  sigma_o: {name: allowable static stress of the wheel}
  F_w: {heading: Wear of the wheel}
  face_share: {name: ratio of face width to worm diameter, tex: b/d_1, plain: true, default: 0.73, range: 0.4 to 1}
  p_x: {name: axial pitch of the worm, unit: mm, heading: Main dimensions}
  l: {name: lead of the worm, unit: mm, heading: Main dimensions}
  v_s: {name: rubbing velocity, unit: m/s}
  eta_b: {name: efficiency when the wheel drives, unit: '%', signed: true, heading: Self-locking}
  P_2: {name: power given out by the wheel, unit: W, acts_as: load}
  T_2: {name: torque on the wheel, unit: N*m, acts_as: load}
  F_r: {name: separating force, unit: N, heading: Forces on the teeth}
  F_b: {name: safe load on the wheel in bending, unit: N, heading: Strength of the wheel}
  t_o: {name: temperature of the oil, as_limit: allowable temperature of the oil, unit: degC, heading: Heating}
  t_a: {name: temperature of the air, unit: degC}
  d_a1: {name: outside diameter of the worm, unit: mm, heading: Proportions of the teeth}
  d_a2: {name: throat diameter of the wheel, unit: mm, heading: Proportions of the teeth}
  d_f1: {name: root diameter of the worm, unit: mm, heading: Proportions of the teeth}
  d_f2: {name: root diameter of the wheel, unit: mm, heading: Proportions of the teeth}

relations:
  - {before: velocity-factor, equation: d_1 = q*m, text: The pitch diameter of the worm is}
  - {before: velocity-factor, equation: d_2 = z_2*m, text: The pitch diameter of the wheel is}
  - {before: velocity-factor, equation: a = (d_1 + d_2)/2, text: The centre distance is}
  # Left free while the module is sized, the face would shrink until bending and wear were both just met.
  - before: velocity-factor
    equation: face_share = 0.73
    when: {given: [sigma_o, K]}
    unless: {given: [face_share, b, m, d_1, d_2, a, p_x, l, P_d, F_b, F_w]}
    text: The usual ratio of the face width to the diameter of the worm is
  - before: velocity-factor
    equation: face_share = 0.73
    when: {given: [d_1], uses: [sigma_o, K]}
    unless: {given: [face_share, b, m, q, gamma, d_2, a, p_x, l, P_d, F_b, F_w]}
    text: The usual ratio of the face width to the diameter of the worm is
  # A drive that is rated needs its face before the heat alone can fix the power.
  - before: velocity-factor
    equation: face_share = 0.73
    when: {given: [Delta_T, t_o], uses: [sigma_o, K]}
    unless: {given: [face_share, b, F_b, F_w, P, P_2, T_2, F_t1, F_t2, H_g]}
    text: The usual ratio of the face width to the diameter of the worm is
  - {before: velocity-factor, equation: face_share = b/d_1, when: {uses: [b, sigma_o, K, F_b, F_w]}, text: 'The face width of the wheel is in proportion to the worm,'}
  - {before: velocity-factor, equation: p_x = pi*m, when: {uses: [p_x]}, text: The axial pitch of the worm is}
  - {before: velocity-factor, equation: l = pi*m*z_1, when: {uses: [l]}, text: In one turn a thread advances by the lead}
  - {before: velocity-factor, equation: tan(gamma) = z_1/q, text: The lead angle is given by}
  - {before: velocity-factor, equation: v_s = N_1*d_1/(2*cos(gamma)), when: {uses: [v_s]}, text: The threads rub on the teeth at}
  - before: velocity-factor
    id: efficiency
    equation: eta = tan(gamma)*(cos(phi) - mu*tan(gamma))/(cos(phi)*tan(gamma) + mu)
    marks: 2
    text: With the worm driving, the efficiency is
  - before: velocity-factor
    equation: eta_b = (cos(phi)*tan(gamma) - mu)/(tan(gamma)*(cos(phi) + mu*tan(gamma)))
    when: {uses: [eta_b]}
    marks: 2
    text: If the wheel tries to drive the worm, friction acts the other way, and the efficiency is
  - before: velocity-factor
    remark: This efficiency is not above zero, so the wheel cannot turn the worm. The drive is self-locking.
    if: eta_b <= 0
  - before: velocity-factor
    remark: This efficiency is above zero, so the wheel can turn the worm. The drive is not self-locking.
    if: eta_b > 0
  - {before: velocity-factor, equation: P_2 = eta*P, when: {uses: [P_2]}, text: The power that reaches the wheel is}
  - before: velocity-factor
    equation: F_t1 = 2*P/(N_1*d_1)
    text: The tangential force on the worm, which is also the axial thrust on the wheel, is
  - before: velocity-factor
    equation: F_t2 = F_t1*eta/tan(gamma)
    text: The tangential force on the wheel, which is also the axial thrust on the worm, is
  - before: velocity-factor
    equation: F_r = F_t1*sin(phi)/(cos(phi)*sin(gamma) + mu*cos(gamma))
    when: {uses: [F_r]}
    text: The radial force that pushes the worm and the wheel apart is
  - {before: velocity-factor, equation: T_2 = F_t2*d_2/2, when: {uses: [T_2]}, text: The torque on the wheel is}
  - {before: velocity-factor, equation: v = N_2*d_2/2, text: The pitch-line velocity of the wheel is}
  - {equation: y = y_a - y_b/z_2, given_wins: true, text: The teeth of the wheel are weaker than the threads of the worm. Their Lewis form factor is}
  - equation: F_b = sigma_o*K_v*b*pi*m*y
    when: {uses: [sigma_o, F_b]}
    marks: 2
    text: By Lewis's equation, the load that a tooth of the wheel can carry is
  # Where the module is still to be found, the limit is written out, so that F_b is printed only at the standard module.
  - &rated
    id: bending
    limit: K_s*F_t2 <= F_b
    when: {uses: [sigma_o, F_b], given: &sized [m, d_2, p_x, l, F_b]}
    marks: 2
    text: The load on the wheel must not pass its strength in bending,
    heading: Strength of the wheel
    safe: The wheel is safe in bending.
    unsafe: The teeth of the wheel are too weak. Use a larger module or a stronger bronze.
  - {<<: *rated, when: {uses: [sigma_o, F_b], given: [d_1], uses_all: [q]}, unless: {given: *sized}}
  - &sizing
    id: bending
    limit: K_s*F_t2 <= sigma_o*K_v*b*pi*m*y
    when: {uses: [sigma_o, F_b]}
    unless: {given: [m, d_1, d_2, p_x, l, F_b]}
    marks: 2
    text: Lewis's equation for the strength of a tooth of the wheel is
    heading: Strength of the wheel
    safe: The wheel is safe in bending.
    unsafe: The teeth of the wheel are too weak. Use a larger module or a stronger bronze.
  - {<<: *sizing, when: {uses: [sigma_o, F_b], given: [d_1]}, unless: {given: *sized, uses: [q]}}
  - {equation: F_w = d_2*b*K, when: {uses: [K, F_w]}, text: The limiting load for wear is}
  - id: wear
    limit: K_s*F_t2 <= F_w
    when: {uses: [K, F_w]}
    text: The load on the wheel must not pass the limiting load for wear,
    heading: Wear of the wheel
    safe: The wheel is safe against wear.
    unsafe: The wheel will wear too fast. Use a larger module, or a hardened worm with a chilled bronze wheel.
  - {equation: H_g = P*(1 - eta), text: 'The power lost in friction becomes heat,'}
  - equation: H_g = h*A*Delta_T
    unless: {given: [Delta_T, t_o]}
    marks: 2
    text: At a steady temperature the housing gives off all of this heat,
  # A stated temperature is one more limit on the power, beside bending and wear.
  - id: heating
    limit: H_g <= h*A*Delta_T
    when: {given: [Delta_T, t_o]}
    marks: 2
    text: At a steady temperature the housing must give off all the heat that is generated,
    heading: Heating
    safe: The housing can give off the heat.
    unsafe: The oil will run too hot. Use a larger or finned housing, or a fan.
  - {equation: Delta_T = t_o - t_a, when: {uses: [t_o, t_a]}, text: The oil is warmer than the air by}
  - {equation: d_a1 = d_1 + 2*m, when: {uses: [d_a1]}, text: 'With an addendum of one module, the outside diameter of the worm is'}
  - {equation: d_f1 = d_1 - 2*m*(2.2*cos(gamma) - 1), when: {uses: [d_f1]}, text: The root diameter of the worm is}
  - {equation: d_a2 = d_2 + 2*m*(2*cos(gamma) - 1), when: {uses: [d_a2]}, text: The throat diameter of the wheel is}
  - {equation: d_f2 = d_2 - 2*m*(1 + 0.2*cos(gamma)), when: {uses: [d_f2]}, text: The root diameter of the wheel is}

  - id: too-few-teeth
    valid: z_2 >= 12
    when: {teeth: '14.5'}
    text: With a pressure angle of 14½° a wheel needs at least 12 teeth, and this one has {{ z_2.value }}. Use more starts and more teeth.
  - id: undercut
    valid: 1.25*z_2 >= 2/sin(phi)^2
    unless: {teeth: '14.5'}
    text: The teeth of a wheel are undercut when there are fewer than {{ right.value }}. With only {{ z_2.value }} they are cut away deeply at the root. Use more starts and more teeth.
  - id: centres
    exists: abs(m*(q + z_2)/2 - a) <= 0.005*a
    when: {given: [a]}
    unit: mm
    text: With a module of {{ m.value }} the worm and wheel miss the centre distance of {{ a.value }} by {{ left.value }}. Change the diameter factor, the number of teeth or the centre distance.
  - id: worm-core
    exists: d_1 > 3*m
    text: Threads of module {{ m.value }} leave little or no core in a worm whose pitch diameter is {{ d_1.value }}. Use a larger worm or a smaller module.
  - id: worm-size
    exists: abs(q*m - d_1) <= 0.005*d_1
    unit: mm
    text: A module of {{ m.value }} and a diameter factor of {{ q.value }} miss the worm's pitch diameter of {{ d_1.value }} by {{ left.value }}.
  - id: blank
    exists: abs(m*(q + 2) - d_a1) <= 0.005*d_a1
    when: {given: [d_a1]}
    unit: mm
    text: With a module of {{ m.value }} the worm misses its outside diameter of {{ d_a1.value }} by {{ left.value }}.
  - id: gear-blank
    exists: abs(m*z_2 + 2*m*(2*cos(gamma) - 1) - d_a2) <= 0.005*d_a2
    when: {given: [d_a2]}
    unit: mm
    text: With a module of {{ m.value }} the tips of the wheel's teeth miss their diameter of {{ d_a2.value }} by {{ left.value }}.
  - id: oil
    valid: Delta_T <= [100 K]
    text: The oil runs {{ Delta_T.value }} above the air, which is far too hot for a gear oil to keep its film. Use a larger or finned housing, a fan or a cooler.
  - warning: The face width `b` is not given, so it is worked as the least that will do, and the limiting load for wear only restates the load. Give `b`, or round it under `adopt`.
    if: abs(F_w - K_s*F_t2) < 0.00001*F_w
    when: {uses: [F_w], given: [P, P_2, T_2, F_t1, F_t2]}
    unless: {given: [b, face_share, F_b, F_w]}
  - warning: The face width `b` is not given, so it is worked as the least that will do, and the safe load in bending only restates the load. Give `b`, or round it under `adopt`.
    if: abs(F_b - K_s*F_t2) < 0.00001*F_b
    when: {uses: [F_b], given: [P, P_2, T_2, F_t1, F_t2]}
    unless: {given: [b, face_share, F_b, F_w]}
  - warning: The teeth are stub, but the outside, throat and root diameters are worked as for full-depth teeth. Work them in `steps`.
    if: m > 0
    when: {teeth: 20-stub, uses: [d_a1, d_a2, d_f1, d_f2]}
  - remark: A lead angle of {{ gamma.value }} is steep for a pressure angle of {{ phi.value }}, with which worms are usually cut only up to {{ right.value }}.
    if: gamma > 2*phi - [15 deg]
    unit: deg
    unless: {teeth: '14.5'}
  - remark: A mineral gear oil should be kept below about 95 °C, so at {{ t_o.value }} the drive needs more cooling.
    if: t_o > [368.15 K]

find: [m, d_1, d_2, a, gamma, eta, F_t1, F_t2, H_g, Delta_T]

examples:
  - given: {z_1: 2, z_2: 40, q: 10, m: 5 mm, mu: 0.04, P: 3 kW, N_1: 1440 rpm, h: 18 W/m^2/K, A: 0.6 m^2}
    find: [d_1, d_2, a, gamma, eta, F_t1, F_t2, H_g, Delta_T]
  - given: {z_1: 2, z_2: 40, q: 10, mu: 0.04, P: 3 kW, N_1: 1440 rpm, sigma_o: 84 MPa, K: 0.55 MPa, face_share: 0.75}
    find: [m, b, F_b, F_w]
  - given: {z_1: 1, z_2: 50, q: 12, m: 4 mm, mu: 0.1, P: 1 kW, N_1: 720 rpm}
    find: [eta, eta_b, F_r, T_2, v_s, l]
