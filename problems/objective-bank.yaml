title: Objective Questions on Springs, Flywheels and Bearings
cover: false

part_a:
  - id: rate-unit
    question: Which is a unit of the rate of a spring?
    choices: [N/mm, N·mm, N/mm², mm/N]
    answer: N/mm
    marks: 1
    co: CO4
    level: L1

  - id: wire-stress
    question: The wire of a close-coiled helical spring under an axial load is mainly in
    choices: [torsion, bending, tension, compression]
    answer: torsion
    explanation: The load acts at the coil's radius from the wire, and so twists it.
    marks: 1
    co: CO4
    level: L1

  - id: rate-formula
    question: The rate of a close-coiled helical spring with $n$ active turns is
    choices:
      - $\dfrac{Gd^4}{8D^3n}$
      - $\dfrac{Gd^3}{8D^4n}$
      - $\dfrac{8D^3n}{Gd^4}$
      - $\dfrac{Gd^4n}{8D^3}$
    answer: a
    marks: 1
    co: CO4
    level: L1

  - id: wahl
    question: Wahl's factor allows for
    choices:
      - the curvature of the wire
      - the direct shear in the wire
      - both (a) and (b)
      - the buckling of the spring
    answer: c
    marks: 1
    co: CO4
    level: L2

  - id: surge
    question: Surge in a valve spring can be checked by
    choices:
      - raising its natural frequency well above that of the cam's strong harmonics
      - letting a damper rub on its middle coils
      - winding it with a pitch that changes along its length
      - all of the above
    answer: all of the above
    marks: 1
    co: CO4
    level: L2

  - id: stiffer
    question: Which changes make a helical spring stiffer?
    choices: [a thicker wire, fewer active turns, a larger coil, a stronger steel]
    answer: [a thicker wire, fewer active turns]
    explanation: The rate depends on the modulus of rigidity, which is nearly the same for all steels, and not on their strength.
    marks: 1
    co: CO4
    level: L2

  - id: flywheel-speed
    question: A flywheel holds an engine's mean speed steady when the load changes.
    choices: true or false
    answer: false
    explanation: That is the governor's work. A flywheel limits the change of speed within each cycle.
    marks: 1
    co: CO4
    level: L2

  - id: rating-life
    question: The rating life of a rolling bearing is that which ____ per cent of a batch reach, and it ends by ____ of the races.
    blanks:
      - 90
      - [fatigue, pitting, spalling, flaking]
    marks: 1
    co: CO5
    level: L1

  - id: spring-uses
    question: Match each spring with a use.
    headings: [Spring, Use]
    match:
      Leaf spring: suspension of a lorry
      Spiral spring: drive of a clock
      Belleville spring: preload of a bolted joint
      Helical torsion spring: hinge of a door
    spare: [valve of an engine]
    marks: 2
    co: CO4
    level: L1

part_b:
  - id: spring-stress
    question: A helical spring of {{ d }} wire, with a mean coil diameter of {{ D }}, carries {{ W }}. What is the greatest shear stress in the wire?
    method: helical-spring
    given: {d: 6 mm, D: 48 mm, W: 0.5 kN}
    find: [tau]
    choices: slips
    vary: {W: 0.3 to 0.7 kN step 0.05}
    expect: {tau: 335.0 MPa}
    marks: 2
    co: CO4
    level: L3

  - id: pin-stress
    question: A pin of diameter {{ d }} carries {{ P }} in double shear. What is the mean shear stress in it?
    given: {d: 20 mm, P: 30 kN}
    names: {A: area of the pin, tau: shear stress}
    steps: [A = pi*d^2/4, tau = P/(2*A)]
    find: [tau]
    choices: slips
    slips:
      - text: taking the pin to be in single shear
        equation: tau = P/A
    expect: {tau: 47.75 MPa}
    marks: 2
    co: CO4
    level: L3

  - id: bearing-life
    question: A ball bearing with a dynamic load rating of {{ C }} carries an equivalent load of {{ P }}. Its rating life, in millions of revolutions, is
    method: rolling-bearing
    given: {C: 24 kN, P: 6 kN}
    find: [L]
    choices: [4, 16, 64, 256]
    marks: 2
    co: CO5
    level: L3
