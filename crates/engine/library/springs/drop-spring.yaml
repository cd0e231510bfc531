kind: method
name: drop-spring
title: Spring under a falling weight
extends: helical-spring
about: >
  A weight falls on one or more like springs, and goes on falling while they deflect. If they are preloaded to `W_min`, then `delta` is the stroke.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23

symbols:
  W_0: {name: falling weight, unit: N, range: 0.01 N to 1000 kN, acts_as: load}
  h: {name: height of the fall, unit: mm, range: 0 to 200 m, acts_as: load}
  z: {name: number of springs, count: true, absent: 1}
  W: {name: greatest load on a spring}

extras:
  m: {name: falling mass, unit: kg, acts_as: load}
  v: {name: speed at which the weight strikes, unit: m/s, range: 0.01 to 100 m/s, acts_as: load}
  g: {name: acceleration due to gravity, unit: m/s^2, range: 9.7 to 10 m/s^2}

without: [safe-load]

relations:
  - equation: W_min = W*(1 - delta/delta_max)
    when: {given: [delta_max], uses: [delta]}
    before: stroke-energy
    restates: true
    text: The load is proportional to the deflection, so at the start of the stroke it is
  - equation: g = [9.81 m/s^2]
    when: {uses: [m, v]}
    before: index
    given_wins: true
    text: The acceleration due to gravity is
  - equation: W_0 = m*g
    when: {uses: [m]}
    before: index
    text: The weight is
  - equation: h = v^2/(2*g)
    when: {uses: [v]}
    before: index
    text: A body reaches this speed by falling freely through
  - equation: W_0*(h + delta) = z*(W + W_min)*delta/2
    before: energy
    marks: 3
    text: The weight falls through {{ h }} and then through {{ delta }}. The work that it does is stored as strain energy,

find: [delta, W, tau, d, n]

examples:
  - given: {W_0: 200 N, h: 250 mm, d: 14 mm, D: 112 mm, n: 15, G: 84 GPa}
    find: [delta, W, tau]
  - given: {m: 600 kg, v: 1.5 m/s, z: 4, delta: 200 mm, C: 6, tau: 450 MPa, G: 80 GPa}
    find: [W, d, n]
