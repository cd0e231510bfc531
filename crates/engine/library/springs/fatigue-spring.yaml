kind: method
name: fatigue-spring
title: Helical spring under a fluctuating load
extends: helical-spring
about: >
  The load swings between `W_min` and `W`. The wire is sized on the modified Soderberg line, which runs from the endurance limit
  for a stress that rises from zero to the yield stress in shear.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23; Bhandari, Design of Machine Elements, chapter 10

symbols:
  W_m: {name: mean load, unit: N, heading: Mean and variable loads}
  W_v: {name: variable load, unit: N, heading: Mean and variable loads, acts_as: load}
  tau_m: {name: mean shear stress, unit: MPa}
  tau_v: {name: variable shear stress, unit: MPa}
  tau_y: {name: yield stress in shear, unit: MPa, range: 100 to 1600 MPa}
  tau_e: {name: endurance limit in shear, unit: MPa, range: 50 to 1200 MPa, acts_as: strength}
  FS: {name: factor of safety, range: 0.5 to 10, acts_as: safety}

extras:
  K_s: {name: factor for direct shear}
  yield_ratio: {name: ratio of yield stress in shear to tensile strength, tex: \tau_y/\sigma_u, plain: true, range: 0.2 to 0.8}
  endurance_ratio: {name: ratio of endurance limit to tensile strength, tex: \tau_e/\sigma_u, plain: true, range: 0.1 to 0.6}

without: [service, allowable, safe-load]

relations:
  - equation: W_m = (W + W_min)/2
    before: index
    text: The mean load is
  - equation: W_v = (W - W_min)/2
    before: index
    text: The load swings to either side of the mean by
  - equation: W_min = W_m - W_v
    when: {given: [W_m], uses: [W_v]}
    before: index
    restates: true
    text: The least load is
  - equation: tau_y = yield_ratio*sigma_u
    when: {uses: [yield_ratio]}
    before: index
    text: The yield stress in shear is
  - equation: tau_e = endurance_ratio*sigma_u
    when: {uses: [endurance_ratio]}
    before: index
    text: The endurance limit in shear is
  - equation: K_s = 1
    when: {stress_factor: none}
    before: stress
    given_wins: true
  - equation: K_s = 1 + 1/(2*C)
    unless: {stress_factor: none}
    before: stress
    given_wins: true
    text: Curvature does not weaken a ductile wire under a steady load. The mean stress takes only the factor for direct shear,
  - equation: tau_m = K_s*(8*W_m*C/(pi*d^2))
    before: stress
    text: The mean stress is
  - equation: tau_v = K*(8*W_v*C/(pi*d^2))
    before: stress
    text: The variable stress is
  - id: fatigue
    replaces: stress
    limit: (tau_m - tau_v)/tau_y + 2*tau_v/tau_e <= 1/FS
    marks: 3
    heading: Check for fatigue
    text: The modified Soderberg line for spring wire is
    safe: The wire is safe against fatigue.
    unsafe: The wire may fail by fatigue. Use a thicker wire, or narrow the range of the load.
  - id: one-way-load
    valid: W_v <= W_m
    text: The load swings by {{ W_v.value }} about a mean of {{ W_m.value }}, so it reverses. The modified Soderberg line holds only for a load that keeps its direction.
  - id: endurance-below-yield
    valid: tau_e <= tau_y
    text: The endurance limit of {{ tau_e.value }} is above the yield stress of {{ tau_y.value }}. The wire would yield first, and the modified Soderberg line does not guard against that.
  - id: solid-yield
    valid: K_s*8*W_s*C/(pi*d^2) <= tau_y
    unit: MPa
    when: {uses: [W_s, tau_s]}
    unless: {ends: loops, given: [tau_s]}
    text: Pressed solid, the wire would be stressed to {{ left.value }} even with its curvature neglected. It yields at {{ tau_y.value }}, so the spring would take a set.
  - id: margin
    valid: FS >= 1
    when: {given: [FS]}
    text: A factor of safety of {{ FS.value }} is less than one, so a spring designed to it fails by fatigue.
  - remark: The factor of safety is less than one, so the spring is expected to fail by fatigue.
    if: FS < 1
    unless: {given: [FS]}
  - warning: Only the mean load is given, so the load is taken to swing from zero to twice the mean. Give {{ W_v }}, or {{ W_min }} even if it is zero.
    if: W_m > 0
    when: {absent: W_min, given: [W_m]}
    unless: {given: [W, W_v]}
  - warning: The option `service` has no effect here. Under a fluctuating load the wire is judged by {{ tau_y }} and {{ tau_e }}.
    if: W > 0
    unless: {service: unnamed}

select:
  unless: {grade: unnamed}
  table: cold-drawn-wire
  label: name
  what: wire
  where: {grade: grade, size: d}
  set: {d: size, sigma_u: strength}
  until: fatigue
  show: [sigma_u, tau_m, tau_v]
  heading: Choice of the wire
  text: The strength of the wire depends on its size, so the standard sizes are tried in turn.

find: [d, D, n, n_t, L_f, FS]

examples:
  - given: {W_min: 400 N, W: 1000 N, C: 6, FS: 1.25, tau_y: 770 MPa, tau_e: 350 MPa, delta_max: 30 mm, G: 80 GPa}
    find: [d, D, n, L_f]
  - given: {W_min: 60 N, W: 140 N, d: 3 mm, D: 18 mm, sigma_u: 1430 MPa, yield_ratio: 0.45, endurance_ratio: 0.22}
    find: [FS]
