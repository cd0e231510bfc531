kind: method
name: torsion-spring
title: Helical torsion spring
about: A helical spring wound up by a moment about its own axis. Its wire is bent, not twisted.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23; Bhandari, Design of Machine Elements, chapter 10

options:
  grade:
    name: grade of patented and cold-drawn wire
    values: [unnamed]
    table: cold-drawn-wire
    column: grade
    says: {unnamed: '', other: 'The wire is patented and cold-drawn steel of grade {{ value }}.'}

symbols:
  M: {name: moment on the spring, unit: N*mm, range: 0.1 N*mm to 20 kN*m, acts_as: load}
  d: {name: diameter of the wire, unit: mm, range: 0.1 to 60 mm, heading: Diameter of the wire, acts_as: size}
  D: {name: mean diameter of the coil, unit: mm, range: 1 to 600 mm}
  C: {name: spring index, range: 2.5 to 30, at_least: 1}
  K: {name: stress factor, range: 1 to 2}
  sigma: {name: bending stress in the wire, unit: MPa, range: 10 to 2600 MPa, as_limit: allowable bending stress, acts_as: strength}
  n: {name: number of active turns}
  E: {name: modulus of elasticity, unit: MPa, range: 60 to 230 GPa}
  theta: {name: angular deflection, unit: deg}

extras:
  F: {name: force on the arm, unit: N, acts_as: load}
  a: {name: length of the arm, unit: mm}
  k: {name: spring rate, unit: N*mm/rad}
  U: {name: energy stored, unit: J}
  sigma_a: {name: actual stress in the wire, unit: MPa}
  sigma_u: {name: tensile strength of the wire, unit: MPa, range: 300 to 3500 MPa, acts_as: strength}
  sigma_ratio: {name: ratio of allowable stress to tensile strength, tex: \sigma/\sigma_u, plain: true, range: 0.1 to 1}

relations:
  - equation: M = F*a
    when: {uses: [F, a]}
    text: The moment of the force about the axis of the coil is
  - equation: sigma = sigma_ratio*sigma_u
    when: {uses: [sigma_ratio]}
    text: The allowable stress is a fixed share of the tensile strength,
  - equation: C = D/d
    text: The spring index is
  - equation: K = (4*C^2 - C - 1)/(4*C^2 - 4*C)
    given_wins: true
    text: The wire is a curved beam, and Wahl's factor for its inner fibre is
  - id: stress
    limit: K*(32*M/(pi*d^3)) <= sigma
    marks: 3
    heading: Check of the stress
    text: The greatest bending stress in the wire is
    safe: The wire is safe.
    unsafe: The wire is overstressed. Use a thicker wire.
  - equation: sigma_a = K*(32*M/(pi*d^3))
    text: In the wire that was chosen, the moment sets up a stress of
  - equation: k = E*d^4/(64*D*n)
    when: {uses: [k]}
    sizes: n
    marks: 2
    text: The rate of a torsion spring is
  - equation: theta = M/k
    when: {uses: [k]}
    restates: true
    text: The rate is the moment for each radian of deflection,
  - equation: theta = 64*M*D*n/(E*d^4)
    marks: 2
    text: The moment bends the whole length of the wire, and winds the spring through
  - equation: U = M*theta/2
    when: {uses: [U]}
    text: The energy stored is

  - id: bore
    exists: D > d
    text: A wire of {{ d.value }} cannot be wound to a mean diameter of {{ D.value }}. Take a larger coil.
  - id: enough-turns
    valid: n >= 1
    text: The formulas need at least one whole turn, and this spring has {{ n.value }}. With so little coil, the bending of the arms counts too.
  - id: elastic
    valid: K*32*M/(pi*d^3) <= 1.001*sigma_u
    unit: MPa
    text: A bending stress of {{ left.value }} is above the tensile strength of {{ sigma_u.value }}, so the wire would not bear it.
  - id: bearable
    valid: K*32*M/(pi*d^3) <= [2600 MPa]
    unit: MPa
    when: {grade: unnamed}
    unless: {uses: [sigma, sigma_u]}
    text: The moment would stress the wire to {{ left.value }}, which is more than spring wire bears, so the spring would not recover.
  # An angle that is meant as a limit is worked as one that is reached.
  - id: safe-load
    valid: K*32*M/(pi*d^3) <= 1.001*sigma
    unit: MPa
    when: {given: [theta], uses: [M, F]}
    unless: {given: [M, F, U]}
    text: The moment of {{ M.value }} is that which gives the stated angle, and is not a safe moment. The greatest safe moment is the smaller one that stresses the wire to {{ sigma.value }}.
  - id: index-kept
    valid: 0.99*C <= D/d <= 1.01*C
    text: A wire of {{ d.value }} in a coil of {{ D.value }} does not have the index of {{ C.value }} that the working uses. Keep the wire as calculated, or change the coil to suit.
  - id: rate-kept
    valid: abs(E*d^4/(64*D*n) - k) <= 0.15*k
    when: {given: [k]}
    text: With the sizes that were chosen, the rate is more than 15 % from the {{ k.value }} asked. Use a fraction of a turn.
  - id: rate-kept
    valid: abs(E*d^4/(64*D*n) - M/theta) <= 0.15*M/theta
    unless: {given: [k]}
    text: With the sizes that were chosen, the rate is more than 15 % from that which gives {{ theta.value }} under {{ M.value }}. Use a fraction of a turn.

select:
  unless: {grade: unnamed}
  table: cold-drawn-wire
  label: name
  what: wire
  where: {grade: grade, size: d}
  set: {d: size, sigma_u: strength}
  until: stress
  show: [sigma_u, sigma, sigma_a]
  heading: Choice of the wire
  text: The strength of the wire depends on its size, so the standard sizes are tried in turn.

find: [sigma, theta, d, n]

figures:
  - {name: torsion-spring}

examples:
  - given: {M: 4 N*m, d: 5 mm, D: 48 mm, n: 6.5, E: 200 GPa}
    find: [sigma, theta]
  - given: {F: 40 N, a: 60 mm, C: 8, sigma_u: 1500 MPa, sigma_ratio: 0.5, k: 3000 N*mm/rad, E: 207 GPa}
    find: [d, n, U]
