kind: method
name: gear-wheels
abstract: true
extends: gear-teeth
title: Two wheels in mesh
about: The sizes and speeds of a pinion (1) and a gear (2), the choice of the weaker, and its strength in bending.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 28; Bhandari, Design of Machine Elements, chapter 17

options:
  drive:
    name: kind of drive
    values: [reducing, increasing]
    implied_by:
      reducing: ['z_1 < z_2', 'i > 1', 'N_1 > N_2', 'd_1 < d_2']
      increasing: ['z_1 > z_2', 'i < 1', 'N_1 < N_2', 'd_1 > d_2', 'T_1 > T_2', 'm*z_1 > d_2', 'd_1 > m*z_2']
    says: {reducing: '', increasing: ''}

symbols:
  z_1: {heading: Numbers of teeth}
  z_2: {heading: Numbers of teeth}
  N_2: {}
  i: {range: 0.05 to 20}
  K_s: {}
  v: {}
  K_v: {}
  y_a: {}
  y_b: {}
  b: {}
  y: {name: form factor of the weaker wheel, heading: The weaker wheel}
  y_1: {name: form factor of the pinion, range: 0.03 to 0.21, heading: Form factor}
  y_2: {name: form factor of the gear, range: 0.03 to 0.25, heading: Form factor}
  sigma_o: {heading: The weaker wheel}
  sigma_o1: {name: allowable static stress of the pinion, unit: MPa, range: 15 to 900 MPa, acts_as: strength}
  sigma_o2: {name: allowable static stress of the gear, unit: MPa, range: 15 to 900 MPa, acts_as: strength}
  F_t: {name: tangential load on the teeth, unit: N, heading: Tangential load}

extras:
  T_1: {name: torque on the pinion, unit: N*m, acts_as: load}
  T_2: {name: torque on the gear, unit: N*m, acts_as: load}
  face_ratio: {name: ratio of face width to module, tex: b/m, plain: true, range: 3 to 50}
  FS: {name: factor of safety, absent: 1, range: 0.5 to 15, acts_as: safety}
  Y: {name: form factor with π included, range: 0.16 to 0.8}
  F_b: {name: beam strength of a tooth, unit: N, heading: Beam strength}
  FS_b: {name: factor of safety against bending, heading: Factors of safety, acts_as: safety}
  F_r: {name: radial force on the pinion, unit: N, heading: Forces on the teeth}
  k_a: {name: addendum in modules, plain: true}
  k_f: {name: dedendum in modules, plain: true}

relations:
  - {equation: k_a = 1, unless: {teeth: 20-stub}, given_wins: true}
  - {equation: k_f = 1.25, unless: {teeth: 20-stub}, given_wins: true}
  - {equation: k_a = 0.8, when: {teeth: 20-stub}, given_wins: true}
  - {equation: k_f = 1, when: {teeth: 20-stub}, given_wins: true}

  - {before: velocity-factor, id: pinion-diameter, equation: d_1 = m*z_1, text: The pitch diameter of the pinion is}
  - {before: velocity-factor, equation: d_2 = m*z_2, text: The pitch diameter of the gear is}
  - {before: velocity-factor, equation: i = d_2/d_1, restates: true, text: 'The speed ratio is the ratio of the pitch diameters,'}
  - {before: velocity-factor, id: face, equation: face_ratio = b/m, text: 'The face width is in proportion to the module,'}
  - {before: velocity-factor, id: velocity, equation: v = N_1*d_1/2, text: The pitch-line velocity is}
  - before: velocity-factor
    equation: v = N_2*d_2/2
    when: {uses: [N_2]}
    unless: {given: [N_1]}
    restates: true
    text: The pitch-line velocity is
  - {before: velocity-factor, equation: F_t = K_s*P/v, text: The tangential load on the teeth is}
  - {before: velocity-factor, equation: P = T_1*N_1, when: {uses: [T_1, T_2]}, text: The power at the pinion is}
  - {before: velocity-factor, equation: T_2 = i*T_1, when: {uses: [T_2]}, text: The torque on the gear is}
  - before: velocity-factor
    equation: F_t = 2*K_s*T_1/d_1
    when: {uses: [T_1, T_2]}
    restates: true
    text: The tangential load on the teeth is

  - id: pinion-form
    before: pinion-diameter
    equation: y_1 = y_a - y_b/z_1
    given_wins: true
    text: The Lewis form factor of the pinion is
  - id: gear-form
    before: pinion-diameter
    equation: y_2 = y_a - y_b/z_2
    given_wins: true
    text: The Lewis form factor of the gear is
  - before: pinion-diameter
    remark: With one material for both wheels the smaller is the weaker, so the design is based on the pinion.
    if: y_1 > 0
    when: {drive: reducing, given: [sigma_o]}
  - before: pinion-diameter
    remark: This drive raises the speed, so wheel 2, here called the gear, is the smaller. With one material for both wheels it is the weaker, and the design is based on it.
    if: y_2 > 0
    when: {drive: increasing, given: [sigma_o]}
  # With two materials the wheels are compared; with one, the smaller is the weaker.
  - before: pinion-diameter
    equation: sigma_o = if(sigma_o1*y_1 <= sigma_o2*y_2, sigma_o1, sigma_o2)
    when: {uses_all: [sigma_o1, sigma_o2], given: [sigma_o1, sigma_o2]}
    given_wins: true
    text: The allowable static stress of the weaker wheel is
    then: the pinion is the weaker
    else: the gear is the weaker
  - before: pinion-diameter
    equation: y = if(sigma_o1*y_1 <= sigma_o2*y_2, y_1, y_2)
    when: {uses_all: [sigma_o1, sigma_o2], given: [sigma_o1, sigma_o2]}
    unless: {given: [Y]}
    given_wins: true
    text: The form factor of the weaker wheel is
    then: the pinion is the weaker
    else: the gear is the weaker
  - {before: pinion-diameter, equation: sigma_o = sigma_o1, when: {given: [sigma_o1]}, unless: {uses: [sigma_o2]}, given_wins: true}
  - {before: pinion-diameter, equation: sigma_o = sigma_o1, when: {drive: reducing}, unless: {given: [sigma_o1, sigma_o2]}, given_wins: true}
  - {before: pinion-diameter, equation: sigma_o = sigma_o2, when: {drive: increasing}, unless: {given: [sigma_o1, sigma_o2]}, given_wins: true}
  - before: pinion-diameter
    equation: y = y_1
    when: {drive: reducing}
    unless: {given: [sigma_o1, sigma_o2, Y]}
    given_wins: true
    text: Of two wheels of one material the smaller is the weaker, so
  - before: pinion-diameter
    equation: y = y_2
    when: {drive: increasing}
    unless: {given: [sigma_o1, sigma_o2, Y]}
    given_wins: true
    text: Of two wheels of one material the smaller is the weaker, so
  - before: pinion-diameter
    equation: y = y_1
    when: {drive: reducing, given: [sigma_o1]}
    unless: {uses: [sigma_o2], given: [Y]}
    given_wins: true
    text: Of two wheels of one material the smaller is the weaker, so
  - before: pinion-diameter
    equation: y = y_2
    when: {drive: increasing, given: [sigma_o1]}
    unless: {uses: [sigma_o2], given: [Y]}
    given_wins: true
    text: Of two wheels of one material the smaller is the weaker, so
  - {before: pinion-diameter, equation: sigma_o = sigma_o2, when: {given: [sigma_o2]}, unless: {uses: [sigma_o1]}, given_wins: true}
  - before: pinion-diameter
    equation: y = y_2
    when: {given: [sigma_o2]}
    unless: {uses: [sigma_o1], given: [Y]}
    given_wins: true
    text: The design is based on the gear, so
  - before: pinion-diameter
    equation: sigma_o2 = sigma_o*y/y_2
    when: {drive: reducing, uses: [sigma_o2]}
    unless: {given: [sigma_o, sigma_o1, sigma_o2]}
    text: For the teeth of the gear to be just as strong, its allowable static stress must be
  - before: pinion-diameter
    equation: sigma_o1 = sigma_o*y/y_1
    when: {drive: increasing, uses: [sigma_o1]}
    unless: {given: [sigma_o, sigma_o1, sigma_o2]}
    text: For the teeth of the pinion to be just as strong, its allowable static stress must be
  - {before: pinion-diameter, equation: sigma_o1 = sigma_o, when: {uses: [sigma_o1], given: [sigma_o]}, unless: {given: [sigma_o1, sigma_o2]}, text: 'Both wheels are of one material, so'}
  - {before: pinion-diameter, equation: sigma_o2 = sigma_o, when: {uses: [sigma_o2], given: [sigma_o]}, unless: {given: [sigma_o1, sigma_o2]}, text: 'Both wheels are of one material, so'}
  - {before: pinion-diameter, equation: Y = pi*y, when: {uses: [Y]}, text: The two kinds of form factor are related by}

  - id: bending
    limit: FS*F_t <= sigma_o*K_v*b*pi*m*y
    marks: 4
    text: Lewis's equation for the strength of a tooth in bending is
    heading: Check for bending
    safe: The teeth are safe in bending.
    unsafe: The teeth are too weak in bending. Use a larger module, a wider face or a stronger material.
  - id: beam-strength
    equation: F_b = sigma_o*b*pi*m*y
    when: {uses: [F_b, FS_b]}
    marks: 2
    text: By Lewis's equation, the beam strength of a tooth is
  - {id: radial-force, equation: F_r = F_t*tan(phi), when: {uses: [F_r]}, text: The radial force that pushes the wheels apart is}
  - remark: The forces on the teeth include the service factor of {{ K_s.value }}. Divide by it for the forces in steady running.
    if: K_s*F_r > F_r

  - id: two-stresses
    valid: abs(sigma_o - sigma_o2) <= 0.005*sigma_o
    when: {given: [sigma_o2]}
    unless: {uses: [sigma_o1]}
    text: The teeth are worked at {{ sigma_o.value }}, but the gear has a stress of its own, {{ sigma_o2.value }}. With two materials, each wheel needs its own stress so that the weaker can be found.
  - id: weaker-form
    valid: if(sigma_o1*y_1 <= sigma_o2*y_2, 0, abs(Y - pi*y_2) - abs(Y - pi*y_1)) <= 0.02
    when: {given: [Y]}
    text: The gear is the weaker wheel, but the form factor of {{ Y.value }} looks like the pinion's. Use the gear's own form factor with its stress.
  - id: weaker-form
    valid: if(sigma_o1*y_1 <= sigma_o2*y_2, 0, abs(y - y_2) - abs(y - y_1)) <= 0.006
    when: {given: [y]}
    unless: {given: [Y]}
    text: The gear is the weaker wheel, but the form factor of {{ y.value }} looks like the pinion's. Use the gear's own form factor with its stress.
  - id: smaller-form
    valid: abs(y - y_2) - abs(y - y_1) <= 0.006
    when: {drive: increasing, given: [y]}
    unless: {given: [Y, sigma_o1, sigma_o2]}
    text: Wheel 2 is the smaller, and with one material it is the weaker, but the form factor of {{ y.value }} looks like that of wheel 1. That is right only if wheel 1 is of a weaker material.
  - id: smaller-form
    valid: abs(Y - pi*y_2) - abs(Y - pi*y_1) <= 0.02
    when: {drive: increasing, given: [Y]}
    unless: {given: [sigma_o1, sigma_o2]}
    text: Wheel 2 is the smaller, and with one material it is the weaker, but the form factor of {{ Y.value }} looks like that of wheel 1. That is right only if wheel 1 is of a weaker material.
  - remark: No stress is stated for the pinion, so only the gear is worked. The pinion has the weaker form of tooth, and must be of a stronger material to carry the same load.
    if: sigma_o2*y_2 > 0
    when: {drive: reducing, given: [sigma_o2]}
    unless: {uses: [sigma_o1], given: [sigma_o]}
  - id: pinion-size
    exists: abs(m*z_1 - d_1) <= 0.005*d_1
    unit: mm
    text: With a module of {{ m.value }}, {{ z_1.value }} teeth miss the pitch diameter of {{ d_1.value }} by {{ left.value }}. Change the number of teeth or the diameter.
