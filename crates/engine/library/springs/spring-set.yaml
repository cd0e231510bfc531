kind: method
name: spring-set
title: Springs in series or in parallel
about: >
  The rate of several springs that act together. List their `rates`; or, to find the rate of one spring or to carry it over from
  an earlier part, name two springs as `k_1` and `k_2`.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23

options:
  arrangement:
    name: arrangement of the springs
    values: [series, parallel]
    says:
      series: The springs are in series.
      parallel: The springs are in parallel.

symbols:
  rates: {name: rates of the springs, tex: k_i, unit: N/mm, list: true, item: Spring}
  k: {name: combined rate, unit: N/mm, range: 0.001 to 500000 N/mm}
  W: {name: load, unit: N, acts_as: load}
  delta: {name: deflection, unit: mm, range: 0.01 to 5000 mm}

extras:
  k_1: {name: rate of the first spring, unit: N/mm}
  k_2: {name: rate of the second spring, unit: N/mm}
  loads: {name: loads on the springs, tex: W_i, unit: N, list: true, item: Spring}
  deflections: {name: deflections of the springs, tex: \delta_i, unit: mm, list: true, item: Spring}
  U: {name: energy stored, unit: J}

relations:
  - equation: 1/k = sum(1/rates)
    when: {arrangement: series}
    marks: 2
    text: In series every spring carries the whole load, and the deflections add,
  - equation: k = sum(rates)
    when: {arrangement: parallel}
    marks: 2
    text: In parallel every spring has the same deflection, and the loads add,
  - equation: 1/k = 1/k_1 + 1/k_2
    when: {arrangement: series, uses: [k_1, k_2]}
    marks: 2
    text: In series both springs carry the whole load, and the deflections add,
  - equation: k = k_1 + k_2
    when: {arrangement: parallel, uses: [k_1, k_2]}
    marks: 2
    text: In parallel both springs have the same deflection, and the loads add,
  - equation: W = k*delta
    text: The set acts as one spring of this rate,
  - equation: deflections = W/rates
    when: {arrangement: series, uses: [deflections]}
    text: Each spring deflects by
  - equation: loads = rates*delta
    when: {arrangement: parallel, uses: [loads]}
    text: Each spring carries
  - equation: U = W*delta/2
    when: {uses: [U]}
    text: The energy stored is

  - id: stiff-springs
    exists: min(rates) > 0
    text: One of the springs has no stiffness, so it carries no load.

symmetries:
  - {change: {k_1: k_2, k_2: k_1}, keeps: [k, delta, W]}

find: [k, delta, W]

figures:
  - {name: springs-in-series, when: {arrangement: series}}
  - {name: springs-in-parallel, when: {arrangement: parallel}}

examples:
  - given: {rates: "12, 18, 36 N/mm", W: 450 N}
    find: [k, delta, deflections]
  - given: {rates: "12, 18, 36 N/mm", W: 450 N}
    options: {arrangement: parallel}
    find: [k, delta, loads, U]
  - given: {k_1: 20 N/mm, k_2: 30 N/mm, W: 240 N}
    find: [delta]
  - given: {k_1: 20 N/mm, k_2: 30 N/mm, W: 240 N}
    options: {arrangement: parallel}
    find: [delta]
