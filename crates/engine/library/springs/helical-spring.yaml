kind: method
name: helical-spring
title: Helical spring
about: >
  A close-coiled spring of round wire under an axial load, in compression or in tension. The allowable stress may be given, or taken
  as a share `tau_ratio` of the tensile strength. Naming the `wire` gives that strength for its size, and naming the `service` too gives the share.
  Naming a `grade` of cold-drawn wire tries its standard sizes in turn.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23; Bhandari, Design of Machine Elements, chapter 10

options:
  stress_factor:
    name: stress factor
    values: [wahl, direct-shear, none]
    says:
      wahl: Use Wahl's factor.
      direct-shear: Allow for direct shear, and neglect the curvature of the wire.
      none: Neglect direct shear and the curvature of the wire.
  ends:
    name: kind of end
    values: [squared-ground, squared, plain, plain-ground, loops]
    says:
      squared-ground: The ends are squared and ground.
      squared: The ends are squared.
      plain: The ends are plain.
      plain-ground: The ends are plain and ground.
      loops: The spring has a loop at each end.
  free_length:
    name: room left between the coils at full load
    values: [allowance, gap]
    implied_by: {allowance: clash, gap: gap}
    says:
      allowance: The clash allowance is a share of the greatest deflection.
      gap: Leave a gap between adjacent coils at full load.
  wire:
    name: kind of wire
    values: [unnamed]
    table: spring-wire
    column: wire
    says:
      unnamed: ''
      music: The spring is of music wire.
      oil-tempered: The wire is oil-tempered steel.
      hard-drawn: The wire is hard-drawn steel.
      chrome-vanadium: The wire is chrome-vanadium steel.
      chrome-silicon: The wire is chrome-silicon steel.
      stainless: The wire is stainless steel.
      phosphor-bronze: The wire is phosphor bronze.
      other: The kind of wire is {{ value }}.
  service:
    name: kind of service
    values: [unnamed, light, average, severe]
    says:
      unnamed: ''
      light: The service is light.
      average: The service is average.
      severe: The service is severe.
  grade:
    name: grade of patented and cold-drawn wire
    values: [unnamed]
    table: cold-drawn-wire
    column: grade
    says: {unnamed: '', other: 'The wire is patented and cold-drawn steel of grade {{ value }}.'}

symbols:
  W: {name: greatest load, unit: N, range: 0.01 N to 2000 kN, heading: Load on the spring, acts_as: load}
  W_min: {name: least load, unit: N, absent: 0, at_most: W, heading: Load on the spring}
  delta: {name: deflection, unit: mm, range: 0.05 to 3000 mm}
  delta_max: {name: greatest deflection, unit: mm, range: 0.05 to 3000 mm}
  delta_turn: {name: deflection of one active turn, unit: mm, tex: \delta/n}
  tau: {name: shear stress in the wire, unit: MPa, range: 10 to 1600 MPa, as_limit: allowable shear stress, acts_as: strength}
  G: {name: modulus of rigidity, unit: MPa, range: 25 to 105 GPa}
  rho: {name: density of the wire, unit: kg/m^3, range: 2500 to 9500 kg/m^3}
  C: {name: spring index, range: 2.5 to 30, at_least: 1}
  K: {name: stress factor, range: 1 to 2}
  d: {name: diameter of the wire, unit: mm, range: 0.1 to 100 mm, adopt: swg, heading: Diameter of the wire, acts_as: size}
  D: {name: mean diameter of the coil, unit: mm, range: 1 to 1000 mm, heading: Diameter of the coil}
  D_o: {name: outside diameter of the coil, unit: mm, range: 1 to 1100 mm, heading: Diameter of the coil}
  D_i: {name: inside diameter of the coil, unit: mm, range: 0.5 to 1000 mm, heading: Diameter of the coil}
  k: {name: spring rate, unit: N/mm, range: 0.005 to 50000 N/mm}
  n: {name: number of active turns, count: true, fractional: true, adopt: {rule: whole, unless: {given: [n_t]}}, heading: Number of turns}
  n_t: {name: total number of turns, count: true, fractional: true, heading: Number of turns}
  L_s: {name: solid length, unit: mm}
  L_f: {name: free length, unit: mm, heading: Free length}
  p: {name: pitch of the coil, unit: mm}
  clash: {name: clash allowance, tex: c_a, default: 0.15}
  gap: {name: gap between coils, tex: g_c, unit: mm, range: 0 to 20 mm, default: 1 mm}
  U: {name: energy stored, unit: J}
  f_n: {name: natural frequency, unit: Hz}

extras:
  W_total: {name: load on all the springs, unit: N, acts_as: load}
  z: {name: number of springs, count: true}
  Delta_U: {name: energy taken up in the stroke, unit: J}
  sigma_u: {name: tensile strength of the wire, unit: MPa, range: 300 to 3500 MPa, heading: Allowable stress, acts_as: strength}
  tau_ratio: {name: ratio of allowable stress to tensile strength, tex: \tau/\sigma_u, plain: true, range: 0.1 to 0.8}
  A_w: {name: strength of a wire one millimetre thick, unit: MPa, range: 500 to 3500 MPa}
  m_w: {name: exponent of the wire's strength, range: 0 to 0.6}
  d_thinnest: {name: thinnest wire for which the strength is listed, unit: mm}
  d_thickest: {name: thickest wire for which the strength is listed, unit: mm}
  k_a: {name: actual rate, unit: N/mm}
  delta_a: {name: actual deflection under the greatest load, unit: mm}
  tau_a: {name: actual stress in the wire, unit: MPa}
  W_s: {name: load that closes the spring, unit: N, heading: The spring pressed solid}
  tau_s: {name: stress in the closed spring, unit: MPa, heading: The spring pressed solid}
  l_w: {name: length of the wire, unit: mm}
  m_s: {name: mass of the spring, unit: kg}

relations:
  - equation: W = W_total/z
    when: {uses: [W_total]}
    text: The springs share the load equally,
  - id: stroke-energy
    equation: Delta_U = (W + W_min)*delta/2
    when: {uses: [Delta_U]}
    text: The energy taken up in the stroke is the mean load times the travel,
  - equation: Delta_U = k*(delta_max^2 - (delta_max - delta)^2)/2
    when: {given: [Delta_U]}
    restates: true
    text: The energy taken up is that stored at the end of the stroke, less that stored at its start,
  - table: spring-wire
    when: {wire: [music, oil-tempered, hard-drawn, chrome-vanadium, chrome-silicon]}
    where: {wire: wire}
    read: {A_w: A, m_w: m, d_thinnest: over, d_thickest: up_to}
  - table: spring-wire
    unless: {wire: [unnamed, music, oil-tempered, hard-drawn, chrome-vanadium, chrome-silicon]}
    where: {wire: wire}
    at: {up_to: d}
    match: next
    read: {A_w: A, m_w: m, d_thinnest: over, d_thickest: up_to}
  - equation: sigma_u = A_w/d^m_w
    unless: {wire: unnamed}
    units: {sigma_u: MPa, A_w: MPa, d: mm}
    given_wins: true
    text: The tensile strength, which is greater the finer the wire is drawn, is
  - equation: sigma_u = A_w/d^m_w
    when: {wire: unnamed, given: [A_w, m_w]}
    units: {sigma_u: MPa, A_w: MPa, d: mm}
    text: The tensile strength, which is greater the finer the wire is drawn, is
  - id: service
    table: spring-service
    unless: {service: unnamed}
    where: {wire: wire, service: service}
    read: {tau_ratio: ratio}
  - id: allowable
    equation: tau = tau_ratio*sigma_u
    when: {service: unnamed, uses: [tau_ratio]}
    text: The allowable stress is a fixed share of the tensile strength,
  - id: allowable
    equation: tau = tau_ratio*sigma_u
    unless: {service: unnamed, ends: loops, given: [tau]}
    text: For this service, the allowable stress is
  - id: allowable
    equation: tau = tau_ratio*sigma_u
    when: {ends: loops, given: [tau_ratio]}
    unless: {service: unnamed, given: [tau]}
    text: For this service, the allowable stress is
  - id: allowable
    equation: tau = 0.8*(tau_ratio*sigma_u)
    when: {ends: loops}
    unless: {service: unnamed, given: [tau, tau_ratio]}
    text: The table is for compression springs, and a tension spring is allowed 80 % of its stress,
  - id: index
    equation: C = D/d
    text: The spring index is
  - equation: K = (4*C - 1)/(4*C - 4) + 0.615/C
    when: {stress_factor: wahl}
    given_wins: true
    text: Wahl's factor, which allows for direct shear and for the curvature of the wire, is
  - equation: K = 1 + 1/(2*C)
    when: {stress_factor: direct-shear}
    given_wins: true
    text: With curvature neglected, the factor for direct shear is
  - equation: K = 1
    when: {stress_factor: none}
    given_wins: true
  - id: stress
    limit: K*(8*W*C/(pi*d^2)) <= tau
    also: [K*(8*W*D/(pi*d^3)) <= tau]
    marks: 3
    text: The greatest shear stress in the wire is
    heading: Check of the stress
    safe: The wire is safe.
    unsafe: The wire is overstressed. Use a thicker wire or a smaller coil.
  - equation: D_o = D + d
    text: The outside diameter is
  - equation: D_i = D - d
    text: The inside diameter is
  - equation: k = (W - W_min)/delta
    text: The rate is the load for each unit of deflection,
  - equation: delta_max = delta
    when: {absent: W_min}
    restates: true
  - id: full-deflection
    equation: delta_max = W/k
    text: The deflection under the greatest load is
  - id: rate
    equation: k = G*d^4/(8*D^3*n)
    sizes: n
    marks: 2
    text: The rate of a close-coiled spring is
  - equation: delta_turn = 8*W*D^3/(G*d^4)
    text: Each active turn deflects by
  - id: energy
    equation: U = W*delta_max/2
    text: The energy stored is the area under the load–deflection line,
  - equation: f_n = (d/(2*pi*D^2*n))*sqrt(G/(2*rho))
    text: With both ends held, the lowest natural frequency is
  - equation: n_t = n + 2
    when: {ends: [squared-ground, squared]}
    text: With two inactive turns for the squared ends, the total is
  - equation: n_t = n
    when: {ends: [plain, plain-ground]}
    text: With plain ends every turn is active, and the total is
  - equation: n_t = n + 1
    when: {ends: loops}
    text: With each loop counted as half a turn, the total is
  - equation: L_s = n_t*d
    when: {ends: [squared-ground, plain-ground, loops]}
    text: With every coil touching the next, the solid length is
  - equation: L_s = (n_t + 1)*d
    when: {ends: [squared, plain]}
    text: With every coil touching the next and the ends not ground, the solid length is
  - equation: k_a = G*d^4/(8*D^3*n)
    when: {uses: [k_a, W_s, tau_s]}
    text: With the wire and the turns that were chosen, the rate is
  - equation: delta_a = 8*W*D^3*n/(G*d^4)
    text: With the wire and the turns that were chosen, the greatest load deflects the spring by
  - equation: tau_a = K*(8*W*C/(pi*d^2))
    text: In the wire that was chosen, the greatest load sets up a stress of
  - equation: L_f = L_s + (1 + clash)*delta_max
    when: {free_length: allowance}
    unless: {ends: loops}
    marks: 2
    text: The free length is the solid length plus the greatest deflection, with an allowance against clashing of the coils,
  - equation: L_f = L_s + (n_t - 1)*gap + delta_a
    when: {free_length: gap}
    unless: {ends: loops}
    marks: 2
    text: The free length is the solid length, plus the gaps left between the coils at full load, plus the deflection,
  - equation: L_f = n*d + (n - 1)*gap
    when: {ends: loops}
    marks: 2
    text: With a small gap between the coils, the free length is
  - equation: p = L_f/(n_t - 1)
    unless: {ends: loops}
    text: The pitch of the unloaded spring is
  - equation: p = L_f/(n - 1)
    when: {ends: loops}
    text: The pitch of the unloaded spring is
  - equation: W_s = k_a*(L_f - L_s)
    when: {uses: [W_s, tau_s]}
    text: The load that presses the spring from its free length to its solid length is
  - equation: tau_s = K*(8*W_s*C/(pi*d^2))
    when: {uses: [tau_s]}
    text: The stress under that load is
  - equation: l_w = pi*D*n_t
    when: {uses: [l_w, m_s]}
    text: With one circumference to each turn, the length of the wire is
  - equation: m_s = (pi/4)*d^2*l_w*rho
    when: {uses: [m_s]}
    text: The mass is the volume of the wire times its density,

  - id: bore
    exists: D > d
    text: A wire of {{ d.value }} cannot be wound to a mean diameter of {{ D.value }}. Take a larger coil.
  - id: enough-turns
    valid: n >= 2
    text: The formulas need at least two active turns, and this spring has {{ n.value }}. A smaller index or a longer travel gives more.
  - id: close-coiled
    valid: atan(p/(pi*D)) <= [15 deg]
    unit: deg
    text: The wire rises at {{ left.value }}. The spring is open-coiled, and the formulas leave out the bending of its wire.
  - id: wire-size
    valid: d_thinnest <= d <= d_thickest
    unless: {wire: unnamed, given: [sigma_u, A_w, tau]}
    text: >
      The constants for the strength of this wire hold from {{ d_thinnest.value }} to {{ d_thickest.value }}, and the wire is {{ d.value }} thick.
      Take its strength from the maker's data, or choose another kind of wire.
  - id: steel-modulus
    valid: G >= [60 GPa]
    when: {wire: [music, oil-tempered, hard-drawn, chrome-vanadium, chrome-silicon, stainless]}
    text: The wire is of steel, whose modulus of rigidity is 69 to 84 GPa, but the working takes {{ G.value }}.
  - id: bronze-modulus
    valid: G <= [55 GPa]
    when: {wire: phosphor-bronze}
    text: The wire is of phosphor bronze, whose modulus of rigidity is about 42 GPa, but the working takes {{ G.value }}.
  - id: service-stress
    valid: tau <= 1.15*tau_ratio*sigma_u
    when: {given: [tau]}
    unless: {service: unnamed, given: [tau_ratio]}
    text: The stated stress of {{ tau.value }} takes the place of that for the service, in which this wire is allowed only {{ tau_ratio.value }} of its tensile strength of {{ sigma_u.value }}.
  - id: elastic
    valid: K*8*W*C/(pi*d^2) <= 0.8*sigma_u
    unit: MPa
    text: A shear stress of {{ left.value }} would yield a wire whose tensile strength is {{ sigma_u.value }}, so the spring would not recover.
  - id: bearable
    valid: K*8*W*C/(pi*d^2) <= [1600 MPa]
    unit: MPa
    when: {wire: unnamed, grade: unnamed}
    unless: {uses: [tau, sigma_u]}
    text: The load would stress the wire to {{ left.value }} in shear, which is more than spring wire bears, so the spring would not recover.
  - id: solid-stress
    valid: K*8*W_s*C/(pi*d^2) <= [1600 MPa]
    unit: MPa
    when: {wire: unnamed, grade: unnamed, uses: [W_s, tau_s]}
    unless: {ends: loops, uses: [sigma_u]}
    text: Pressed solid, the wire would be stressed to {{ left.value }} in shear, which is more than spring wire bears. It would yield first, at a load below {{ W_s.value }}.
  - id: solid-elastic
    valid: K*8*W_s*C/(pi*d^2) <= 0.8*sigma_u
    unit: MPa
    when: {uses: [W_s, tau_s]}
    unless: {ends: loops}
    text: Pressed solid, a wire whose tensile strength is {{ sigma_u.value }} would be stressed to {{ left.value }} in shear. It would yield first, at a load below {{ W_s.value }}.
  # A deflection that is meant as a limit is worked as one that is reached.
  - id: safe-load
    valid: K*8*W*C/(pi*d^2) <= 1.001*tau
    unit: MPa
    when: {given: [delta, delta_max], uses: [W]}
    unless: {given: [W, W_total, U, Delta_U]}
    text: The load of {{ W.value }} is that which gives the stated deflection, and is not a safe load. The greatest safe load is the smaller one that stresses the wire to {{ tau.value }}.

  # Adopting a size spends the equation that gave it, so these go back to the givens.
  - id: index-kept
    valid: 0.99*C <= D/d <= 1.01*C
    text: A wire of {{ d.value }} in a coil of {{ D.value }} does not have the index of {{ C.value }} that the working uses. Keep the wire as calculated, or change the coil to suit.
  - id: outside-kept
    valid: D + d <= 1.005*D_o
    unit: mm
    text: With the sizes that were chosen the coil is {{ left.value }} across, where {{ D_o.value }} is asked.
  - id: inside-kept
    valid: D - d >= 0.995*D_i
    unit: mm
    text: With the sizes that were chosen the bore of the coil is {{ left.value }}, where {{ D_i.value }} is asked.
  - id: solid-length-kept
    valid: n_t*d <= 1.02*L_s
    when: {ends: [squared-ground, plain-ground, loops]}
    unit: mm
    text: With the sizes that were chosen the solid length is {{ left.value }}, where {{ L_s.value }} is asked.
  - id: solid-length-kept
    valid: (n_t + 1)*d <= 1.02*L_s
    when: {ends: [squared, plain]}
    unit: mm
    text: With the sizes that were chosen the solid length is {{ left.value }}, where {{ L_s.value }} is asked.
  - remark: As rounded, the spring has a solid length of {{ right.value }}, in place of {{ L_s.value }}.
    if: 1.02*L_s >= n_t*d > 1.005*L_s
    unit: mm
    when: {ends: [squared-ground, plain-ground, loops]}
  - remark: As rounded, the spring has a solid length of {{ right.value }}, in place of {{ L_s.value }}.
    if: 1.02*L_s >= (n_t + 1)*d > 1.005*L_s
    unit: mm
    when: {ends: [squared, plain]}
  - remark: The spring as rounded has a rate of {{ right.value }}, in place of {{ k.value }}.
    if: 0.8*k <= G*d^4/(8*D^3*n) < 0.98*k
    unit: N/mm
    unless: {given: [k]}
  - remark: The spring as rounded has a rate of {{ right.value }}, in place of {{ k.value }}.
    if: 1.2*k >= G*d^4/(8*D^3*n) > 1.02*k
    unit: N/mm
    unless: {given: [k]}
  - id: stiff-enough
    valid: G*d^4/(8*D^3*n) >= 0.8*k
    unit: N/mm
    text: With the sizes that were chosen, the rate is only {{ left.value }}, where {{ k.value }} is needed. Use a fraction of a turn, or a smaller index.
  - id: soft-enough
    valid: G*d^4/(8*D^3*n) <= 1.2*k
    unit: N/mm
    text: With the sizes that were chosen, the rate is {{ left.value }}, where {{ k.value }} is needed. Use more turns, or a wire nearer to the calculated size.

  - id: open-coils
    exists: L_f > L_s
    unless: {ends: loops}
    text: The free length of {{ L_f.value }} is no more than the solid length of {{ L_s.value }}, so the spring cannot be made.
  - id: body-fits
    exists: n*d <= 1.001*L_f
    unit: mm
    when: {ends: loops, given: [L_f, p]}
    text: Even close-wound, the active coils take up {{ left.value }}, so the free length cannot be {{ L_f.value }}.
  - id: pitch
    exists: p >= d
    when: {given: [p]}
    text: The pitch of {{ p.value }} is less than the {{ d.value }} of the wire, so the coils would overlap.
  - remark: >
      As rounded, the spring closes solid under {{ right.value }}, short of the full {{ W.value }}.
      In practice, add to the free length or use a fraction of a turn.
    if: 0.9*W <= G*d^4*(L_f - L_s)/(8*D^3*n) < 0.999*W
    unit: N
    unless: {ends: loops, given: [L_f, p]}
  - id: travel
    exists: G*d^4*(L_f - L_s)/(8*D^3*n) >= 0.9*W
    unit: N
    unless: {ends: loops, given: [L_f, p]}
    text: With the sizes that were chosen, the spring closes solid under {{ left.value }}, and cannot take the full {{ W.value }}. Add to the free length.
  - id: travel
    exists: 8*W*D^3*n/(G*d^4) <= 1.001*max(L_f - L_s, [0 mm])
    unit: mm
    when: {given: [L_f, p]}
    unless: {ends: loops}
    text: The full load needs a travel of {{ left.value }}, but the spring is {{ L_f.value }} long and closes solid at {{ L_s.value }}.
  - id: stroke
    exists: delta_max <= 1.001*(L_f - L_s)
    when: {given: [L_f, p]}
    unless: {ends: loops, given: [G]}
    text: The spring is {{ L_f.value }} long and closes solid at {{ L_s.value }}, so it cannot deflect by {{ delta_max.value }}.
  - id: body-length
    valid: L_s <= L_f
    when: {ends: loops, uses: [L_s]}
    text: >
      The solid length of {{ L_s.value }} counts the loops as one more turn. The free length of {{ L_f.value }} is that of the active coils alone,
      which is why it is the shorter. Neither is the length over the loops.
  # Never holds: the question itself is the fault.
  - id: pressed-solid
    valid: d <= 0
    when: {ends: loops, uses: [W_s, tau_s]}
    text: The load on a tension spring opens its coils, so the figures for a spring pressed solid do not apply to it.
  - remark: The free length is {{ left.value }} times {{ D }}. Above four times, a spring may buckle, so guide it on a rod or in a tube.
    if: L_f/D > 4
    unless: {ends: loops}
  # Not a range, since a given free length may leave any room at all.
  - warning: A clash allowance of {{ clash.value }} is more than the whole deflection. It is usually about 0.15, or 15 %.
    if: clash > 1
    when: {given: [clash]}

select:
  unless: {grade: unnamed}
  table: cold-drawn-wire
  label: name
  what: wire
  where: {grade: grade, size: d}
  set: {d: size, sigma_u: strength}
  until: stress
  show: [sigma_u, tau, tau_a]
  heading: Choice of the wire
  text: The strength of the wire depends on its size, so the standard sizes are tried in turn.

find: [d, D, D_o, n, n_t, L_f, p]

figures:
  - {name: compression-spring, unless: {ends: loops}}
  - {name: tension-spring, when: {ends: loops}}

slips:
  - text: taking the torque on the wire as the load times the diameter of the coil, and not its radius
    equation: K*(16*W*C/(pi*d^2)) <= tau
    replaces: stress
  - text: putting the radius of the coil into a formula for the rate that takes its diameter
    equation: k = G*d^4/(8*(D/2)^3*n)
    replaces: rate

derivations:
  - name: stress
    title: Stress in the wire
    proves: stress
    symbols:
      T: {name: twisting moment on the wire, unit: N*mm}
      tau_1: {name: torsional shear stress, unit: MPa}
      tau_2: {name: direct shear stress, unit: MPa}
    lines:
      - text: Cut the wire anywhere. The load {{ W }} acts along the axis of the coil, half a diameter from the cut, so it twists the wire with the moment
        equation: T = W*D/2
      - text: The wire is a round bar in torsion, and the shear stress at its surface is
        equation: tau_1 = 16*T/(pi*d^3) = 8*W*D/(pi*d^3)
      - text: The cut section also carries the load itself, as a direct shear stress
        equation: tau_2 = W/((pi/4)*d^2) = 4*W/(pi*d^2)
      - text: The two stresses act the same way at the inside of the coil. With the spring index $C = D/d$, their sum is
        equation: tau_1 + tau_2 = (8*W*D/(pi*d^3))*(1 + d/(2*D)) = (1 + 1/(2*C))*(8*W*C/(pi*d^2))
      - text: The wire is also curved. Its inner fibres are shorter than its outer ones, so the same twist strains them more. Wahl's factor covers both this and the direct shear,
        equation: K = (4*C - 1)/(4*C - 4) + 0.615/C
      - text: It takes the place of the first bracket, and the greatest stress is
        equation: tau = K*(8*W*C/(pi*d^2))
  - name: deflection
    title: Deflection and rate
    proves: rate
    symbols:
      T: {name: twisting moment on the wire, unit: N*mm}
      l: {name: active length of the wire, unit: mm}
      J: {name: polar second moment of the wire's section, unit: mm^4}
      theta: {name: angle of twist, unit: rad}
    lines:
      - text: Unwound, the {{ n }} active turns make a straight bar of length
        equation: l = pi*D*n
      - text: The polar second moment of its section is
        equation: J = pi*d^4/32
      - text: The moment $T = WD/2$ twists one end of this bar against the other through the angle
        equation: theta = T*l/(G*J) = 16*W*D^2*n/(G*d^4)
      - text: The load hangs half a diameter from the wire, so this twist lets it move by
        equation: delta = theta*D/2 = 8*W*D^3*n/(G*d^4)
      - text: The deflection is proportional to the load. Their ratio $W/\delta$ is the rate of the spring,
        equation: k = G*d^4/(8*D^3*n)

examples:
  - given: {W: 500 N, delta: 25 mm, C: 8, tau: 350 MPa, G: 85 GPa}
    find: [d, D, n, L_f, p]
  - given: {W: 600 N, d: 8 mm, D: 64 mm, n: 12, G: 80 GPa, rho: 7850 kg/m^3}
    options: {ends: plain}
    find: [tau, delta, U, f_n, L_s, m_s]
  - given: {d: 6 mm, D_o: 75 mm, tau: 350 MPa, G: 84 GPa}
    options: {stress_factor: direct-shear, ends: plain-ground}
    find: [W, D_i, delta_turn]
  - given: {W_min: 200 N, W: 450 N, delta: 20 mm, C: 7, tau: 420 MPa, G: 82 GPa}
    options: {stress_factor: none, ends: loops}
    find: [d, n_t, L_f, p]
  - given: {W: 1250 N, delta: 30 mm, C: 6, sigma_u: 1090 MPa, tau_ratio: 0.5, G: 81370 MPa, gap: 1 mm}
    options: {free_length: gap, ends: squared}
    find: [d, n, L_f, k_a, tau_a, tau_s]
  - given: {delta: 50 mm, delta_max: 80 mm, Delta_U: 250 J, C: 6, tau: 450 MPa}
    find: [W, W_min, d]
  - given: {W_total: 2400 N, z: 8, C: 8, tau_ratio: 0.3}
    options: {grade: 2}
    find: [d]
  - given: {W: 300 N, C: 8, tau_ratio: 0.45}
    options: {wire: oil-tempered}
    find: [d]
  - given: {W: 1000 N, C: 6}
    options: {wire: hard-drawn, service: average}
    find: [d]
