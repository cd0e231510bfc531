kind: method
name: concentric-spring
title: Concentric springs
about: >
  Two helical springs, one inside the other, share a load; 1 is the outer. By default they are designed to have the same index, stress and length.
  With `design: separate` each has its own wire, coil and turns, and one may be longer than the other: `h` is negative if it is the inner one.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23; Bhandari, Design of Machine Elements, chapter 10

options:
  design:
    name: how the two springs are related
    values: [equal-stress, separate]
    implied_by:
      equal-stress: C
      separate: [h, G_2, k_1, k_2, C_1, C_2, tau_1, tau_2, n_1*n_2 > 0]
    says:
      equal-stress: The two springs have the same index, stress and solid length.
      separate: Each spring has its own wire, coil and number of turns.
  longer:
    name: spring that is the longer
    values: [outer, inner]
    implied_by: {outer: 'h > [0 mm]', inner: 'h < [0 mm]'}
    says: {outer: '', inner: The inner spring is the longer.}
  stress_factor:
    name: stress factor
    values: [wahl, direct-shear, none]
    says:
      wahl: Use Wahl's factor.
      direct-shear: Allow for direct shear, and neglect the curvature of the wire.
      none: Neglect direct shear and the curvature of the wire.

symbols:
  W: {name: total load, unit: N, range: 0.1 N to 2000 kN, acts_as: load}
  W_1: {name: load on the outer spring, unit: N, heading: Load on each spring}
  W_2: {name: load on the inner spring, unit: N, heading: Load on each spring}
  delta: {name: deflection, unit: mm, range: 0 to 3000 mm}
  tau: {name: shear stress in the wires, unit: MPa, range: 10 to 1600 MPa, as_limit: allowable shear stress, acts_as: strength}
  G: {name: modulus of rigidity, unit: MPa, range: 25 to 105 GPa}
  C: {name: spring index, range: 2.5 to 30, at_least: 2}
  K: {name: stress factor, range: 1 to 2}
  r: {name: ratio of the diameters of the wires}
  d_1: {name: diameter of the outer wire, unit: mm, range: 0.1 to 100 mm, adopt: swg, heading: Wire and coil of the outer spring, acts_as: size}
  D_1: {name: mean diameter of the outer coil, unit: mm, range: 1 to 1000 mm, heading: Wire and coil of the outer spring}
  d_2: {name: diameter of the inner wire, unit: mm, range: 0.1 to 100 mm, adopt: swg, heading: Wire and coil of the inner spring, acts_as: size}
  D_2: {name: mean diameter of the inner coil, unit: mm, range: 1 to 1000 mm, heading: Wire and coil of the inner spring}
  n_1: {name: number of active turns in the outer spring, count: true, fractional: true, adopt: whole, heading: Turns of the outer spring}
  L_s: {name: solid length, unit: mm}
  n_t2: {name: total number of turns in the inner spring, count: true, fractional: true, adopt: {rule: whole, unless: {given: [n_2]}}, heading: Turns of the inner spring}
  n_2: {name: number of active turns in the inner spring, count: true, fractional: true, heading: Turns of the inner spring}
  L_f: {name: free length, unit: mm, heading: Free length}

extras:
  clash: {name: clash allowance, tex: c_a, default: 0.15}
  h: {name: length by which the outer spring is the longer, unit: mm, signed: true, absent: 0}
  G_2: {name: modulus of rigidity of the inner wire, unit: MPa, range: 25 to 105 GPa}
  k_1: {name: rate of the outer spring, unit: N/mm, heading: Rate of each spring}
  k_2: {name: rate of the inner spring, unit: N/mm, heading: Rate of each spring}
  k: {name: rate of the pair, unit: N/mm}
  delta_2: {name: deflection of the inner spring, unit: mm}
  C_1: {name: index of the outer spring, at_least: 1, range: 2.5 to 30}
  C_2: {name: index of the inner spring, at_least: 1, range: 2.5 to 30}
  K_1: {name: stress factor of the outer spring}
  K_2: {name: stress factor of the inner spring}
  tau_1: {name: stress in the outer spring, unit: MPa, range: 0 to 1600 MPa, as_limit: allowable stress in the outer spring}
  tau_2: {name: stress in the inner spring, unit: MPa, range: 0 to 1600 MPa, as_limit: allowable stress in the inner spring}

relations:
  - equation: r = C/(C - 2)
    when: {design: equal-stress}
    text: Let the coils clear each other, across the diameter, by $d_1 - d_2$. With one index for both springs, the ratio $d_1/d_2$ of the wires is then
  - equation: W_1 = W*r^2/(r^2 + 1)
    when: {design: equal-stress}
    restates: true
    text: At equal stress the loads are in the ratio of the areas of the wires, $r^2$ to 1. The outer spring takes
  - equation: k_1 = G*d_1^4/(8*D_1^3*n_1)
    when: {design: separate}
    sizes: n_1
    text: The rate of the outer spring is
  - equation: G_2 = G
    when: {design: separate}
    unless: {uses: [G_2]}
  # Asking for `G_2` frees it only if a further given can fix it.
  - equation: G_2 = G
    when: {design: separate, uses: [G_2]}
    unless: {given: [G_2, k, k_2, W_1, W_2, delta, delta_2, tau_1, tau_2]}
    text: Both wires are of the same material,
  - equation: k_2 = G_2*d_2^4/(8*D_2^3*n_2)
    when: {design: separate}
    text: The rate of the inner spring is
  - equation: k = k_1 + k_2
    when: {design: separate, uses: [k]}
    text: While both springs bear, they act in parallel,
  - equation: delta = (W + k_2*h)/(k_1 + k_2)
    when: {design: separate}
    unless: {given: [h]}
    restates: true
    text: The loads on the two springs add up to {{ W }} when the outer one is deflected by
  - equation: delta = if(W <= k_1*h, W/k_1, (W + k_2*h)/(k_1 + k_2))
    when: {design: separate, longer: outer, given: [h]}
    restates: true
    text: The deflection of the outer spring is
    then: the outer spring does not close to the length of the inner one, and carries the load alone
    else: the outer spring closes past the length of the inner one, and both bear
  - equation: delta_2 = if(W <= k_2*abs(h), W/k_2, (W + k_1*abs(h))/(k_1 + k_2))
    when: {design: separate, longer: inner, given: [h]}
    restates: true
    text: The deflection of the inner spring is
    then: the inner spring does not close to the length of the outer one, and carries the load alone
    else: the inner spring closes past the length of the outer one, and both bear
  - equation: delta = max(delta_2 - abs(h), 0)
    when: {design: separate, longer: inner, given: [h]}
    unless: {given: [W_1, delta]}
    text: The outer spring is not touched until the inner one has closed to its length. It deflects by
  - equation: W_1 = k_1*delta
    when: {design: separate}
    text: The outer spring carries
  - equation: delta_2 = max(delta - h, 0)
    when: {design: separate, longer: outer, given: [h]}
    unless: {given: [W_2, delta_2]}
    text: The shorter spring bears only when the longer has closed to its length. The inner spring deflects by
  - equation: delta_2 = delta - h
    when: {design: separate, longer: inner}
    unless: {given: [h, W_1, delta]}
    text: The shorter spring bears only when the longer has closed to its length. The inner spring deflects by
  - equation: delta_2 = delta - h
    when: {design: separate, longer: inner, given: [W_1, delta]}
    text: The shorter spring bears only when the longer has closed to its length. The inner spring deflects by
  - equation: delta_2 = delta - h
    when: {design: separate, longer: outer, given: [W_2, delta_2]}
    text: The shorter spring bears only when the longer has closed to its length. The inner spring deflects by
  - equation: delta_2 = delta - h
    when: {design: separate, longer: outer}
    unless: {given: [h, W_2, delta_2]}
    text: The shorter spring bears only when the longer has closed to its length. The inner spring deflects by
  - equation: W_2 = k_2*delta_2
    when: {design: separate}
    text: The inner spring carries
  - equation: W_1 + W_2 = W
    text: Together the springs carry the whole load,
  - equation: W_1/W_2 = r^2
    when: {design: equal-stress}
    text: At equal stress, each spring carries a load in proportion to the area of its wire,

  - equation: K = (4*C - 1)/(4*C - 4) + 0.615/C
    when: {design: equal-stress, stress_factor: wahl}
    given_wins: true
    text: Wahl's factor, the same for both springs, is
  - equation: K = 1 + 1/(2*C)
    when: {design: equal-stress, stress_factor: direct-shear}
    given_wins: true
    text: The factor for direct shear, the same for both springs, is
  - equation: K = 1
    when: {design: equal-stress, stress_factor: none}
    given_wins: true
  - id: outer-stress
    limit: K*(8*W_1*C/(pi*d_1^2)) <= tau
    when: {design: equal-stress}
    marks: 2
    heading: Check of the outer spring
    text: The greatest shear stress in the outer wire is
    safe: The outer spring is safe.
    unsafe: The outer spring is overstressed. Use a thicker wire.
  - equation: D_1 = C*d_1
    when: {design: equal-stress}
    text: The mean diameter of the outer coil is
  - id: inner-stress
    limit: K*(8*W_2*C/(pi*d_2^2)) <= tau
    when: {design: equal-stress}
    marks: 2
    heading: Check of the inner spring
    text: The greatest shear stress in the inner wire is
    safe: The inner spring is safe.
    unsafe: The inner spring is overstressed. Use a thicker wire.
  - equation: D_2 = C*d_2
    when: {design: equal-stress}
    text: The mean diameter of the inner coil is
  - equation: delta = 8*W_1*C^3*n_1/(G*d_1)
    when: {design: equal-stress}
    sizes: n_1
    marks: 2
    text: The deflection of the outer spring is

  - equation: C_1 = D_1/d_1
    when: {design: separate}
    text: The index of the outer spring is
  - equation: K_1 = (4*C_1 - 1)/(4*C_1 - 4) + 0.615/C_1
    when: {design: separate, stress_factor: wahl}
    given_wins: true
    text: Wahl's factor for the outer spring is
  - equation: K_1 = 1 + 1/(2*C_1)
    when: {design: separate, stress_factor: direct-shear}
    given_wins: true
    text: The factor for direct shear in the outer spring is
  - equation: K_1 = 1
    when: {design: separate, stress_factor: none}
    given_wins: true
  - id: outer-stress
    limit: K_1*(8*W_1*D_1/(pi*d_1^3)) <= tau_1
    when: {design: separate}
    unless: {given: [tau, tau_1]}
    marks: 2
    heading: Check of the outer spring
    text: The greatest shear stress in the outer wire is
    safe: The outer spring is safe.
    unsafe: The outer spring is overstressed. Use a thicker wire.
  - id: outer-stress
    limit: K_1*(8*W_1*D_1/(pi*d_1^3)) <= tau_1
    when: {design: separate, given: [tau_1]}
    marks: 2
    heading: Check of the outer spring
    text: The greatest shear stress in the outer wire is
    safe: The outer spring is safe.
    unsafe: The outer spring is overstressed. Use a thicker wire.
  - id: outer-stress
    limit: K_1*(8*W_1*D_1/(pi*d_1^3)) <= tau
    when: {design: separate, given: [tau]}
    unless: {given: [tau_1]}
    marks: 2
    heading: Check of the outer spring
    text: The greatest shear stress in the outer wire is
    safe: The outer spring is safe.
    unsafe: The outer spring is overstressed. Use a thicker wire.
  - equation: tau_1 = K_1*(8*W_1*D_1/(pi*d_1^3))
    when: {design: separate, given: [tau]}
    unless: {given: [tau_1]}
    marks: 2
    text: The greatest shear stress in the outer wire is
  - equation: C_2 = D_2/d_2
    when: {design: separate}
    text: The index of the inner spring is
  - equation: K_2 = (4*C_2 - 1)/(4*C_2 - 4) + 0.615/C_2
    when: {design: separate, stress_factor: wahl}
    given_wins: true
    text: Wahl's factor for the inner spring is
  - equation: K_2 = 1 + 1/(2*C_2)
    when: {design: separate, stress_factor: direct-shear}
    given_wins: true
    text: The factor for direct shear in the inner spring is
  - equation: K_2 = 1
    when: {design: separate, stress_factor: none}
    given_wins: true
  - id: inner-stress
    limit: K_2*(8*W_2*D_2/(pi*d_2^3)) <= tau_2
    when: {design: separate}
    unless: {given: [tau, tau_2]}
    marks: 2
    heading: Check of the inner spring
    text: The greatest shear stress in the inner wire is
    safe: The inner spring is safe.
    unsafe: The inner spring is overstressed. Use a thicker wire.
  - id: inner-stress
    limit: K_2*(8*W_2*D_2/(pi*d_2^3)) <= tau_2
    when: {design: separate, given: [tau_2]}
    marks: 2
    heading: Check of the inner spring
    text: The greatest shear stress in the inner wire is
    safe: The inner spring is safe.
    unsafe: The inner spring is overstressed. Use a thicker wire.
  - id: inner-stress
    limit: K_2*(8*W_2*D_2/(pi*d_2^3)) <= tau
    when: {design: separate, given: [tau]}
    unless: {given: [tau_2]}
    marks: 2
    heading: Check of the inner spring
    text: The greatest shear stress in the inner wire is
    safe: The inner spring is safe.
    unsafe: The inner spring is overstressed. Use a thicker wire.
  - equation: tau_2 = K_2*(8*W_2*D_2/(pi*d_2^3))
    when: {design: separate, given: [tau]}
    unless: {given: [tau_2]}
    marks: 2
    text: The greatest shear stress in the inner wire is

  - equation: L_s = (n_1 + 2)*d_1
    text: With two more turns for its squared and ground ends, the solid length of the outer spring is
  - equation: n_t2 = L_s/d_2
    when: {design: equal-stress}
    sizes: n_t2
    text: The inner spring must close to the same length. Its total number of turns is
  - equation: n_2 = n_t2 - 2
    when: {design: equal-stress}
    text: Its two end turns are inactive, which leaves
  - equation: L_f = L_s + (1 + clash)*delta
    text: The free length is the solid length plus the deflection, with an allowance against clashing of the coils,
  - remark: Wind one spring right-handed and the other left-handed, so that their coils cannot lock together.
    if: D_1 > D_2
    when: {design: equal-stress}
  - remark: '{{ delta }} is the deflection of the outer spring. The load itself moves with the inner one, by {{ left.value }}.'
    if: delta_2 > delta
    unit: mm
    when: {design: separate, longer: inner, uses: [delta]}

  - id: nest
    exists: D_2 + d_2 <= D_1 - d_1
    unit: mm
    text: The inner coil is {{ left.value }} across, and the bore of the outer one is {{ right.value }}, so one will not go inside the other. The working holds only for springs set side by side.
  - id: enough-turns
    valid: min(n_1, n_2) >= 2
    text: The formulas need at least two active turns in each spring, and one of these has {{ left.value }}.
  - id: bearable
    valid: max(K_1*8*W_1*D_1/(pi*d_1^3), K_2*8*W_2*D_2/(pi*d_2^3)) <= [1600 MPa]
    unit: MPa
    when: {design: separate}
    unless: {uses: [tau, tau_1, tau_2]}
    text: The load would stress one of the wires to {{ left.value }} in shear, which is more than spring wire bears, so that spring would not recover.
  - id: bearable
    valid: K_2*8*W_2*D_2/(pi*d_2^3) <= [1600 MPa]
    unit: MPa
    when: {design: separate, uses: [tau_1]}
    unless: {uses: [tau, tau_2]}
    text: The load would stress the inner wire to {{ left.value }} in shear, which is more than spring wire bears, so that spring would not recover.
  - id: bearable
    valid: K_1*8*W_1*D_1/(pi*d_1^3) <= [1600 MPa]
    unit: MPa
    when: {design: separate, uses: [tau_2]}
    unless: {uses: [tau, tau_1]}
    text: The load would stress the outer wire to {{ left.value }} in shear, which is more than spring wire bears, so that spring would not recover.
  - id: wire-ratio
    valid: 0.85*r <= d_1/d_2 <= 1.15*r
    when: {design: equal-stress, given: [d_1, d_2, D_1, D_2]}
    text: The load was shared for wires in the ratio {{ r.value }} to 1, but they are {{ d_1.value }} and {{ d_2.value }}. Such springs share it by their rates.
  - id: index-kept
    valid: max(abs(D_1/d_1 - C), abs(D_2/d_2 - C)) <= 0.01*C
    when: {design: equal-stress}
    text: With the sizes that were chosen, the springs do not both have the index of {{ C.value }} that the working uses.

  # The equal-stress design rounds two wires and two numbers of turns, and the end turns do not scale with the wire.
  - remark: With the sizes that were chosen, the two springs together give {{ right.value }} at {{ delta.value }}, in place of {{ W.value }}.
    if: 0.85*W <= (G/(8*C^3))*(d_1/n_1 + d_2/n_2)*delta < 0.98*W
    unit: N
    when: {design: equal-stress}
  - remark: With the sizes that were chosen, the two springs together give {{ right.value }} at {{ delta.value }}, in place of {{ W.value }}.
    if: 1.15*W >= (G/(8*C^3))*(d_1/n_1 + d_2/n_2)*delta > 1.02*W
    unit: N
    when: {design: equal-stress}
  - id: stiff-enough
    valid: (G/(8*C^3))*(d_1/n_1 + d_2/n_2)*delta >= 0.85*W
    unit: N
    when: {design: equal-stress}
    text: With the sizes that were chosen, the two springs together give only {{ left.value }} at {{ delta.value }}, where {{ W.value }} is asked. Fewer turns would make them stiffer.
  - id: soft-enough
    valid: (G/(8*C^3))*(d_1/n_1 + d_2/n_2)*delta <= 1.15*W
    unit: N
    when: {design: equal-stress}
    text: With the sizes that were chosen, the two springs together give {{ left.value }} at {{ delta.value }}, where {{ W.value }} is asked. More turns would make them softer.
  - id: shared-stress
    valid: max(K*8*W*C/(pi*d_1^2*(1 + d_2*n_1/(d_1*n_2))), K*8*W*C/(pi*d_2^2*(1 + d_1*n_2/(d_2*n_1)))) <= 1.1*tau
    unit: MPa
    when: {design: equal-stress}
    text: The springs that were chosen share the load by their rates, and one of them is then stressed to {{ left.value }} in place of {{ tau.value }}.
  - remark: The springs close solid under {{ right.value }}, short of the full {{ W.value }}. In practice, add to the free length.
    if: 0.9*W <= (G/(8*C^3))*(d_1/n_1 + d_2/n_2)*(L_f - max(L_s, (n_2 + 2)*d_2)) < 0.999*W
    unit: N
    when: {design: equal-stress}
  - id: travel
    exists: (G/(8*C^3))*(d_1/n_1 + d_2/n_2)*(L_f - max(L_s, (n_2 + 2)*d_2)) >= 0.9*W
    unit: N
    when: {design: equal-stress}
    text: The springs close solid under {{ left.value }}, and cannot take the full {{ W.value }}. Add to the free length.
  - id: travel
    exists: max(L_s, (n_2 + 2)*d_2) <= L_f - delta
    unit: mm
    when: {design: separate}
    text: The full load would press the pair to a length of {{ right.value }}, but one spring is solid at {{ left.value }}. Add to the free length.
  - id: open-coils
    exists: L_f > L_s
    when: {design: separate, longer: inner}
    text: The outer spring is no longer than its solid length of {{ L_s.value }}, so its coils cannot move.
  - id: inner-open-coils
    exists: (n_2 + 2)*d_2 < L_f - h
    unit: mm
    when: {design: separate, longer: outer, given: [h]}
    text: The inner spring would be {{ right.value }} long when free, and it is solid at {{ left.value }}, so it cannot be made.
  - warning: The inner spring is said to be the longer, but the two are worked as of one length. Give {{ h }}, with a minus sign.
    if: k_1 > 0
    when: {design: separate, longer: inner, absent: h}
  # Not a range, since a given free length may leave any room at all.
  - warning: A clash allowance of {{ clash.value }} is more than the whole deflection. It is usually about 0.15, or 15 %.
    if: clash > 1
    when: {given: [clash]}

find: [W_1, W_2, d_1, D_1, d_2, D_2, n_1, n_2, L_f]

figures:
  - {name: nested-springs}

examples:
  - given: {W: 5000 N, delta: 40 mm, tau: 850 MPa, C: 6, G: 80 GPa}
    find: [W_1, W_2, d_1, D_1, d_2, D_2, n_1, n_2, L_f]
  - given: {W: 3000 N, tau: 500 MPa, C: 7}
    options: {stress_factor: direct-shear}
    find: [d_1, d_2]
  - given: {W: 3000 N, tau: 500 MPa, C: 7}
    options: {stress_factor: none}
    find: [d_1, d_2]
  - given: {W: 1500 N, d_1: 10 mm, D_1: 90 mm, n_1: 8, d_2: 7 mm, D_2: 56 mm, n_2: 12, h: 12 mm, G: 80 GPa}
    options: {design: separate}
    find: [W_1, W_2, delta, tau_1, tau_2]
  - given: {W: 1000 N, d_1: 10 mm, D_1: 90 mm, n_1: 8, d_2: 7 mm, D_2: 56 mm, n_2: 12, h: -15 mm, G: 80 GPa}
    options: {design: separate, longer: inner}
    find: [W_1, W_2, delta_2]
  - given: {W: 1500 N, d_1: 10 mm, D_1: 90 mm, n_1: 8, d_2: 7 mm, D_2: 56 mm, n_2: 12, G: 80 GPa, G_2: 42 GPa}
    options: {design: separate, stress_factor: direct-shear}
    find: [k, tau_1, tau_2]
