kind: method
name: belleville-spring
title: Belleville spring
about: >
  A coned disc pressed towards flat, by the equations of Almen and Laszlo; and stacks of such discs.
  A constant read from a data-book chart takes the place of its formula. `sigma_o` is what data books print for the outer edge, and is in truth the stress at the
  lower inner edge. The stresses at the outer edge are `sigma_III` and `sigma_IV`.
source: Bhandari, Design of Machine Elements, chapter 10. The stresses at the outer edge follow DIN 2092

symbols:
  d_o: {name: outside diameter, unit: mm, range: 4 to 1000 mm}
  d_i: {name: inside diameter, unit: mm, range: 2 to 800 mm}
  t: {name: thickness of the disc, unit: mm, range: 0.1 to 50 mm}
  h: {name: height of the cone, unit: mm, range: 0.05 to 60 mm}
  E: {name: modulus of elasticity, unit: MPa, range: 60 to 230 GPa}
  nu: {name: Poisson's ratio, range: 0.2 to 0.4}
  r: {name: ratio of the diameters, range: 1.1 to 8, at_least: 1}
  f: {name: factor common to the three constants}
  M: {name: load constant, range: 0.1 to 1, heading: Constants of the disc}
  c_1: {name: first stress constant, range: 0.9 to 2.5, heading: Constants of the disc}
  c_2: {name: second stress constant, range: 0.9 to 3.5, heading: Constants of the disc}
  a: {name: elastic factor of the disc, unit: N/mm^4}
  y: {name: deflection, unit: mm, at_most: h, heading: Deflection}
  sigma_i: {name: stress at the upper inner edge, unit: MPa, range: 10 to 4000 MPa}
  sigma_o: {name: stress at the lower inner edge, unit: MPa, signed: true}
  F: {name: axial load, unit: N, acts_as: load}
  F_flat: {name: load that flattens the disc, unit: N}

extras:
  height_ratio: {name: ratio of cone height to thickness, tex: h/t, plain: true, range: 0.1 to 4}
  travel_ratio: {name: ratio of deflection to cone height, tex: y/h, plain: true, range: 0.01 to 1}
  sigma_III: {name: stress at the lower outer edge, tex: '\sigma_{III}', unit: MPa, signed: true}
  sigma_IV: {name: stress at the upper outer edge, tex: '\sigma_{IV}', unit: MPa, signed: true}
  n_p: {name: number of discs nested in parallel, count: true, absent: 1, adopt: whole, acts_as: size}
  n_s: {name: number of groups in series, count: true, absent: 1, adopt: whole}
  F_stack: {name: load on the stack, unit: N, heading: The stack, acts_as: load}
  y_stack: {name: deflection of the stack, unit: mm, heading: The stack}
  L_stack: {name: free height of the stack, unit: mm, heading: The stack}

relations:
  - equation: h = height_ratio*t
    when: {uses: [height_ratio]}
    text: The height of the cone is in the given ratio to the thickness,
  - equation: y = travel_ratio*h
    when: {uses: [travel_ratio]}
    text: The deflection is the given share of the height of the cone,
  - equation: r = d_o/d_i
    text: The ratio of the diameters is
  - equation: f = 6/(pi*ln(r))
    text: The constants of the disc have the common factor
  - equation: M = f*((r - 1)/r)^2
    given_wins: true
    text: The load constant is
  - equation: c_1 = f*((r - 1)/ln(r) - 1)
    given_wins: true
    text: The first stress constant is
  - equation: c_2 = f*(r - 1)/2
    given_wins: true
    text: The second stress constant is
  - equation: a = 4*E/((1 - nu^2)*M*d_o^2)
    text: The load and the stresses all contain the factor
  - equation: sigma_i = a*y*(c_1*(h - y/2) + c_2*t)
    marks: 3
    text: The greatest stress is the compression at the upper inner edge,
  - equation: F = a*y*((h - y)*(h - y/2)*t + t^3)
    marks: 2
    text: The load and the deflection of a disc are related by
  - equation: sigma_o = a*y*(c_1*(h - y/2) - c_2*t)
    marks: 2
    text: Data books give this formula for the outer edge, but it is the stress at the lower inner edge. With compression positive,
  - equation: sigma_III = (a*y/r)*((2*c_2 - c_1)*(h - y/2) + c_2*t)
    when: {uses: [sigma_III]}
    marks: 2
    text: With tension positive, the stress at the lower outer edge is
  - equation: sigma_IV = (a*y/r)*((2*c_2 - c_1)*(h - y/2) - c_2*t)
    when: {uses: [sigma_IV]}
    marks: 2
    text: With tension positive, the stress at the upper outer edge is
  - equation: F_flat = a*h*t^3
    text: The disc is flat when $y = h$, and the load is then
  - equation: F_stack = n_p*F
    when: {uses: [F_stack]}
    unless: {given: [F_stack]}
    sizes: n_p
    text: Discs nested the same way act in parallel. With friction neglected, their loads add,
  # Discs come whole, so a stack with load to spare does not miss the given.
  - equation: n_p*F = F_stack
    when: {given: [F_stack]}
    sizes: n_p
    text: Discs nested the same way act in parallel. With friction neglected, their loads add,
  - equation: y_stack = n_s*y
    when: {uses: [y_stack]}
    sizes: n_s
    text: Discs that face opposite ways act in series, and their deflections add,
  - equation: L_stack = n_s*(h + n_p*t)
    when: {uses: [L_stack]}
    text: Unloaded, the stack stands
  # These always hold. Naming `sigma_o` puts them after its line.
  - remark: At the outer edge itself the greatest stress is a tension of {{ left.value }}, on the lower face.
    if: (a*y/r)*((2*c_2 - c_1)*(h - y/2) + c_2*t) > -abs(sigma_o)
    unit: MPa
    unless: {uses: [sigma_III], given: [c_1]}
  - remark: At the outer edge itself the greatest stress is a tension of {{ left.value }}, on the lower face.
    if: (a*y*d_i/d_o)*((2*c_2 - c_1)*(h - y/2) + c_2*t) > -abs(sigma_o)
    unit: MPa
    when: {given: [c_1]}
    unless: {uses: [sigma_III]}
  - remark: The cone is so high that the load peaks at {{ left.value }} before the disc is flat. {{ F_flat }} holds it flat, but it takes that peak to get there.
    if: a*t*(h*t^2 + sqrt(max(h^2 - 2*t^2, 0)/3)^3) > 1.005*F_flat
    unit: N

  - id: ring
    exists: d_i < d_o
    text: A disc {{ d_o.value }} across cannot have a hole of {{ d_i.value }}.
  - id: flat
    exists: y <= 1.001*h
    text: The disc is flat after {{ h.value }}, and cannot deflect by {{ y.value }}.
  - id: shallow-cone
    valid: atan(2*h/(d_o - d_i)) <= [17 deg]
    unit: deg
    text: The cone slopes at {{ left.value }}, and the equations of Almen and Laszlo hold only for a shallow one.
  - id: thin-disc
    valid: t <= (d_o - d_i)/4
    text: A disc {{ t.value }} thick is too thick for its width to be treated as a thin plate, as the equations of Almen and Laszlo treat it.
  - id: bearable
    valid: a*y*(c_1*(h - y/2) + c_2*t) <= [4000 MPa]
    unit: MPa
    unless: {uses: [sigma_i]}
    text: This deflection would stress the inner edge to {{ left.value }}, which is more than a disc spring bears, so it would take a set.
  - id: bears-flattening
    valid: a*h*(c_1*h/2 + c_2*t) <= [4000 MPa]
    unit: MPa
    when: {uses: [F_flat]}
    text: Pressed flat, the disc would be stressed to {{ left.value }} at its inner edge. It would yield first, at a load below {{ F_flat.value }}.
  - id: load-constant
    valid: abs(M - 6*((r - 1)/r)^2/(pi*ln(r))) <= 0.1*M
    when: {given: [M]}
    text: '{{ M }} = {{ M.value }} is more than 10 % from its value for a ratio of diameters of {{ r.value }}. Read the chart again.'
  - id: stress-constants
    valid: max(abs(1 - 6*((r - 1)/ln(r) - 1)/(pi*ln(r)*c_1)), abs(1 - 3*(r - 1)/(pi*ln(r)*c_2))) <= 0.1
    when: {given: [c_1, c_2]}
    text: '{{ c_1 }} or {{ c_2 }} is more than 10 % from its value for a ratio of diameters of {{ r.value }}. Read the chart again.'
  - id: even-stack
    valid: (n_s - 1)*(h - 1.42*t) <= 0
    text: The cone of {{ h.value }} is more than √2 times the thickness, so discs in series snap flat one by one and do not share the deflection equally.

  # Adopting a size spends the equation that gave it, so these go back to the givens.
  - id: stress-kept
    valid: a*y*(c_1*(h - y/2) + c_2*t) <= 1.01*sigma_i
    unit: MPa
    text: With the sizes that were chosen, the greatest stress is {{ left.value }} in place of {{ sigma_i.value }}.
  - id: carries-load
    valid: a*y*((h - y)*(h - y/2)*t + t^3) >= 0.9*F
    unit: N
    text: With the sizes that were chosen, the disc gives only {{ left.value }} at {{ y.value }}, where {{ F.value }} is asked.
  - id: soft-enough
    valid: a*y*((h - y)*(h - y/2)*t + t^3) <= 1.2*F
    unit: N
    text: With the sizes that were chosen, it takes {{ left.value }} to deflect the disc by {{ y.value }}, where {{ F.value }} is asked.
  - remark: With whole discs, the stack carries {{ left.value }} at this deflection. Under {{ F_stack.value }} it deflects less.
    if: n_p*F > 1.02*F_stack
    unit: N

find: [y, F, sigma_i, sigma_o, F_flat]

figures:
  - {name: disc-spring}
  - {name: disc-stacks}

examples:
  - given: {d_o: 100 mm, d_i: 50 mm, t: 4 mm, h: 3 mm, sigma_i: 1100 MPa, nu: 0.3, E: 207 GPa}
    find: [y, F, sigma_o, sigma_III, sigma_IV, F_flat]
  - given: {d_o: 80 mm, d_i: 41 mm, t: 3 mm, height_ratio: 0.75, travel_ratio: 0.6, nu: 0.3, E: 206 GPa, n_p: 2, n_s: 5}
    find: [F_stack, y_stack, L_stack]
