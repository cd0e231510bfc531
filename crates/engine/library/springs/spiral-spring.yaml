kind: method
name: spiral-spring
title: Flat spiral spring
about: A thin strip wound in one plane, with its inner end fixed to an arbor and its outer end pinned, as in a clock.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23

symbols:
  F: {name: force at the outer end, unit: N, acts_as: load}
  a: {name: distance of the outer end from the arbor, unit: mm}
  M: {name: moment on the arbor, unit: N*mm, acts_as: load}
  b: {name: width of the strip, unit: mm, range: 0.3 to 200 mm}
  t: {name: thickness of the strip, unit: mm, range: 0.02 to 15 mm, acts_as: size}
  l: {name: length of the strip, unit: mm, range: 10 mm to 100 m}
  sigma: {name: bending stress in the strip, unit: MPa, range: 10 to 2600 MPa, as_limit: allowable bending stress, acts_as: strength}
  E: {name: modulus of elasticity, unit: MPa, range: 60 to 230 GPa}
  theta: {name: angle through which the arbor turns, unit: rad}
  n: {name: number of turns to wind the spring}
  U: {name: energy stored, unit: J}

relations:
  - equation: M = F*a
    text: The moment of the force about the arbor is
  - id: stress
    limit: 12*M/(b*t^2) <= sigma
    marks: 3
    heading: Check of the stress
    text: Opposite the pinned end the bending moment is twice that on the arbor, and the stress there is
    safe: The strip is safe.
    unsafe: The strip is overstressed. For this moment it must be thicker or wider.
  - equation: theta = 12*M*l/(E*b*t^3)
    marks: 2
    text: The arbor turns through
  - equation: n = theta/(2*pi)
    text: The number of turns of the arbor is
  - equation: U = M*theta/2
    text: The energy stored is

  - id: flat-strip
    valid: t <= b
    text: The strip is {{ t.value }} thick and only {{ b.value }} wide, so it would twist out of its plane. Take a thinner strip.
  - id: bearable
    valid: 12*M/(b*t^2) <= [2600 MPa]
    unit: MPa
    unless: {uses: [sigma]}
    text: The moment would stress the strip to {{ left.value }}, which is more than spring steel bears, so the spring would not recover.
  # An angle that is meant as a limit is worked as one that is reached.
  - id: safe-load
    valid: 12*M/(b*t^2) <= 1.001*sigma
    unit: MPa
    when: {given: [theta, n], uses: [M, F]}
    unless: {given: [M, F, U]}
    text: The moment of {{ M.value }} is that which gives the stated winding, and is not a safe moment. The greatest safe moment is the smaller one that stresses the strip to {{ sigma.value }}.
  - id: room
    exists: sqrt(l*t/pi) < a
    unit: mm
    text: Even wound solid, the strip fills a radius of {{ left.value }}, so its outer end cannot be {{ a.value }} from the arbor.
  - id: winding
    exists: n < sqrt(l/(pi*t))
    text: Wound solid from its very centre, the strip makes only {{ right.value }} turns, so the arbor cannot be given {{ n.value }}.
  - remark: With the sizes that were chosen, the arbor turns through {{ right.value }} in place of {{ theta.value }}.
    if: 0.8*theta <= 12*M*l/(E*b*t^3) < 0.98*theta
    unit: rad
    unless: {given: [theta]}
  - id: angle-kept
    valid: abs(12*M*l/(E*b*t^3) - theta) <= 0.2*theta
    text: With the sizes that were chosen, the moment turns the arbor through an angle that is more than 20 % from the {{ theta.value }} asked. Choose the strip first, and then its length.

find: [M, sigma, n, U]

figures:
  - {name: spiral-spring}

examples:
  - given: {b: 8 mm, t: 0.3 mm, l: 2 m, sigma: 750 MPa, E: 200 GPa}
    find: [M, n, U]
