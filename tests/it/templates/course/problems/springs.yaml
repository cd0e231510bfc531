title: Springs
unit: 4
show_marks: true
theory:
  - {heading: Stiffness, text: 'The rate of a spring is $k = W/\delta$.'}
part_a:
  - {id: rate, question: Define the rate., answer: The load for a unit deflection., marks: 2, co: CO1, level: L1, tags: [terms]}
  - {id: index, question: Define the index., answer: 'It is $D/d$.', note: It lies between 4 and 12., marks: 2, co: CO1, level: L1}
part_b:
  - id: valve
    question: Design a spring for a load of {{ W }} and a deflection of {{ delta }}.
    method: helical-spring
    given: {W: 500 N, delta: 25 mm, C: 8, tau: 350 MPa, G: 85 GPa}
    find: [d, n, L_f]
    vary: {W: 400 to 600 N step 50}
    note: The ends are ground.
    marks: 8
    co: CO2
    level: L3
    asked: [{sitting: NOV/DEC 2011, number: 12 (a), marks: 8}]
  - id: tie
    question: A tie of area {{ A }} and length {{ L }} carries {{ F }}.
    figure: crest.svg
    given: {F: 12 kN, A: 150 mm², L: 2 m}
    marks: 8
    co: CO2
    level: L3
    parts:
      - {id: stress, question: Find the stress., steps: ['sigma = F/A'], find: [sigma]}
      - id: stretch
        question: Find how far it stretches, if it is made of a steel whose modulus of elasticity is {{ E }} throughout its length.
        given: {E: 200 GPa, s: 31 MPa}
        steps: ['x = (s_1 - s)*L/E']
        use: {s_1: stress.sigma}
        find: [x]
      - {id: energy, question: Find the force on a tenth of it., steps: ['P = F/10'], find: [P], note: It is in tension.}
      - {id: why, question: Why is it round?, answer: It is cheap to draw.}
references: [A handbook of springs]
