kind: method
name: leaf-spring
title: Leaf spring
about: >
  A semi-elliptic laminated spring, taken as two cantilevers that meet at the band. A quarter-elliptic spring is one such cantilever: give `W` and `L`, or name the `form`.
  Its leaves are all graduated, or some run the full length, with or without a nip that evens out the stress.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 23; Bhandari, Design of Machine Elements, chapter 10

options:
  form:
    name: form of the spring
    values: [unnamed, quarter-elliptic, semi-elliptic]
    # A semi-elliptic spring may be given by one of its halves, if the problem names its form.
    implied_by: {quarter-elliptic: W*L > 0, semi-elliptic: W*L > 0}
    says:
      unnamed: ''
      quarter-elliptic: The spring is quarter-elliptic.
      semi-elliptic: The spring is semi-elliptic.
  leaves:
    name: kind of leaves
    values: [graduated, extra-full-length, nipped]
    implied_by:
      extra-full-length: [n_F >= 2, n - n_G >= 2]
      nipped: [n_F >= 2, n - n_G >= 2, c, W_b]
    says:
      graduated: All the leaves are graduated.
      nipped: The leaves are nipped, so that all are equally stressed.
      extra-full-length: The full-length leaves have no nip.

symbols:
  F_total: {name: load on all the springs, unit: N, range: 10 N to 5000 kN, acts_as: load}
  z: {name: number of springs, count: true}
  F: {name: central load on the spring, unit: N, range: 5 N to 2000 kN, heading: Load and length of each half, acts_as: load}
  W: {name: load at each end, unit: N, heading: Load and length of each half, acts_as: load}
  span: {name: span between the eyes, tex: L_1, unit: mm, range: 50 to 4000 mm}
  l: {name: width of the band, unit: mm, absent: 0, range: 0 to 500 mm}
  L: {name: effective length of each half, unit: mm, range: 20 to 2000 mm, heading: Load and length of each half}
  n: {name: number of leaves, count: true, adopt: whole, heading: Number of leaves}
  n_F: {name: number of full-length leaves, count: true}
  n_G: {name: number of graduated leaves, count: true, heading: Number of leaves}
  t: {name: thickness of a leaf, unit: mm, range: 0.5 to 60 mm, heading: Section of the leaves, acts_as: size}
  b: {name: width of a leaf, unit: mm, range: 5 to 400 mm, heading: Section of the leaves}
  depth_ratio: {name: ratio of total depth to width, tex: nt/b, plain: true, range: 0.01 to 10}
  width_ratio: {name: ratio of width to thickness, tex: b/t, plain: true, range: 1 to 100}
  sigma: {name: bending stress in the leaves, unit: MPa, range: 20 to 2000 MPa, as_limit: allowable bending stress}
  E: {name: modulus of elasticity, unit: MPa, range: 20 to 230 GPa}
  delta: {name: deflection, unit: mm, range: 0.2 to 600 mm, heading: Deflection, as_limit: allowable deflection}
  c: {name: nip, unit: mm}
  W_b: {name: load on the band that closes the nip, unit: N, heading: Load on the band}
  d_p: {name: diameter of the pin, unit: mm, range: 2 to 150 mm, heading: Pin of the eye}
  p_b: {name: bearing pressure on the pin, unit: MPa, range: 1 to 100 MPa, as_limit: allowable bearing pressure on the pin}
  sigma_p: {name: bending stress in the pin, unit: MPa, range: 5 to 1000 MPa, as_limit: allowable bending stress in the pin}
  tau_p: {name: shear stress in the pin, unit: MPa, heading: Pin of the eye}
  lengths: {name: lengths of the leaves, tex: l_j, unit: mm, list: true, item: Leaf, heading: Lengths of the leaves}
  L_m: {name: length of the master leaf, unit: mm, heading: Lengths of the leaves}
  R: {name: radius to which the leaves are bent, unit: mm, heading: Radius of the leaves}

extras:
  play: {name: side play of the eye in its shackle, tex: c_s, unit: mm, range: 0 to 20 mm}
  sigma_y: {name: yield stress of the leaves, unit: MPa, range: 200 to 2500 MPa}
  FS: {name: factor of safety, range: 0.5 to 10, acts_as: safety}
  sigma_G: {name: stress in the graduated leaves, unit: MPa}
  k: {name: spring rate, unit: N/mm}
  U: {name: energy stored, unit: J}

relations:
  - equation: F = F_total/z
    unless: {form: quarter-elliptic}
    text: The springs share the load equally,
  - equation: W = F_total/z
    when: {form: quarter-elliptic}
    text: The springs share the load equally,
  - equation: W = F/2
    text: Each half of the spring is a cantilever, with the end load
  - equation: L = (span - l)/2
    text: The length of each cantilever that is free to bend is
  - equation: n = n_F + n_G
    text: The total number of leaves is
  - equation: n*t = depth_ratio*b
    text: The depth of the stack is in the given ratio to its width,
  - equation: b = width_ratio*t
    text: The width of a leaf is in the given ratio to its thickness,
  - equation: sigma = sigma_y/FS
    when: {uses: [sigma_y]}
    text: The working stress is
  - id: stress
    limit: 6*W*L/(n*b*t^2) <= sigma
    when: {leaves: [graduated, nipped]}
    marks: 3
    heading: Check of the stress
    text: With all the leaves equally stressed, the bending stress is
    safe: The leaves are safe.
    unsafe: The leaves are overstressed. Use thicker leaves, or more of them.
  - id: stress
    limit: 18*W*L/(b*t^2*(2*n_G + 3*n_F)) <= sigma
    when: {leaves: extra-full-length}
    marks: 3
    heading: Check of the stress
    text: With no nip, the stress is greatest in the full-length leaves, where it is
    safe: The leaves are safe.
    unsafe: The full-length leaves are overstressed. Use thicker leaves, or give them a nip.
  - equation: sigma_G = 12*W*L/(b*t^2*(2*n_G + 3*n_F))
    when: {leaves: extra-full-length, uses: [sigma_G]}
    text: The stress in the graduated leaves is
  - id: deflection
    limit: 6*W*L^3/(n*E*b*t^3) <= delta
    when: {leaves: graduated}
    marks: 2
    heading: Check of the deflection
    text: The deflection of a spring of graduated leaves is
    safe: The spring is stiff enough.
    unsafe: The spring deflects too far. Use thicker leaves, or more of them.
  - equation: t = sigma*L^2/(E*delta)
    when: {leaves: graduated}
    combines: [stress, deflection]
    marks: 3
    text: The stress is $\sigma = 6WL/(nbt^2)$ and the deflection is $\delta = 6WL^3/(nEbt^3)$. Dividing one by the other leaves only the thickness,
  - id: mixed-deflection
    equation: delta = 12*W*L^3/(E*b*t^3*(2*n_G + 3*n_F))
    when: {leaves: [nipped, extra-full-length]}
    unless: {given: [b, t]}
    marks: 2
    text: The deflection of a spring with full-length and graduated leaves is
  # With one size of the section given, the stress and the deflection cannot both be met exactly, and the safer governs.
  - id: mixed-deflection
    limit: 12*W*L^3/(E*b*t^3*(2*n_G + 3*n_F)) <= delta
    when: {leaves: [nipped, extra-full-length], given: [b, t]}
    marks: 2
    heading: Check of the deflection
    text: The deflection of a spring with full-length and graduated leaves is
    safe: The spring is stiff enough.
    unsafe: The spring deflects too far. Use thicker leaves, or more of them.
  - id: nip
    equation: c = 2*W*L^3/(n*E*b*t^3)
    when: {leaves: nipped}
    marks: 2
    text: For all the leaves to reach the same stress, the gap left under the full-length leaves must be
  - equation: W_b = 2*n_F*n_G*W/(n*(2*n_G + 3*n_F))
    when: {leaves: nipped}
    marks: 2
    text: The load that the band must apply to close this gap is
  - equation: k = F/delta
    when: {uses: [k]}
    unless: {form: quarter-elliptic}
    text: The rate is the central load for each unit of deflection,
  - equation: k = W/delta
    when: {form: quarter-elliptic, uses: [k]}
    text: A quarter-elliptic spring is a single cantilever, and its rate is the end load for each unit of deflection,
  - equation: U = F*delta/2
    when: {uses: [U]}
    unless: {form: quarter-elliptic}
    text: The energy stored in the two halves together is
  - equation: U = W*delta/2
    when: {form: quarter-elliptic, uses: [U]}
    text: A quarter-elliptic spring is a single cantilever, and it stores
  - id: pin-bearing
    limit: W/(d_p*b) <= p_b
    heading: Check of the pin in bearing
    text: In an eye as wide as a leaf, the bearing pressure on the pin is
    safe: The pin is safe in bearing.
    unsafe: The pressure on the pin is too high. Use a thicker pin.
  - equation: play = [4 mm]
    given_wins: true
    text: The eye is left free in its shackle, with a side play of
  - id: pin-bending
    limit: 8*W*(b + play)/(pi*d_p^3) <= sigma_p
    heading: Check of the pin in bending
    text: The pin is a beam between the shackle plates, longer than the width of the eye by the side play. Its bending stress is
    safe: The pin is safe in bending.
    unsafe: The pin is overstressed in bending. Use a thicker pin.
  - equation: tau_p = 2*W/(pi*d_p^2)
    text: The pin is in double shear, with the stress
  - equation: lengths = 2*L*series(1, n)/n + l
    when: {leaves: graduated, uses: [lengths]}
    marks: 2
    text: The leaves grow in equal steps, from the shortest to the longest,
  - equation: lengths = 2*L*series(1, n_G + 1)/(n_G + 1) + l
    unless: {leaves: graduated}
    marks: 2
    text: The leaves grow in equal steps, from the shortest to the first of full length,
  - equation: L_m = span + 2*pi*(d_p + t)
    text: With an eye rolled at each end, the length of the master leaf is
  - equation: delta*(2*R - delta) = (span/2)^2
    text: For the spring to be flat under load, its camber must equal the deflection. By the rule of intersecting chords,

  - id: band
    exists: l < span
    text: A band {{ l.value }} wide leaves nothing free to bend in a span of {{ span.value }}.
  - id: leaf-count
    exists: n_F <= n
    text: A spring of {{ n.value }} leaves cannot have {{ n_F.value }} of full length.
  - id: all-graduated
    valid: n_F < 1
    when: {leaves: graduated, given: [n_F, n_G]}
    text: >
      The working takes all {{ n.value }} leaves as graduated, though {{ n_F }} is {{ n_F.value }}. That is right if the master leaf alone runs the full length.
      Extra full-length leaves make the spring stiffer and, with no nip, are the most stressed.
  - id: full-length-leaves
    valid: n_F >= 1
    unless: {leaves: graduated}
    text: The formulas are for a spring with full-length leaves, and this one has none.
  - id: graduated-leaves
    valid: n_G >= 1
    when: {leaves: nipped}
    text: A nip is a gap between the full-length and the graduated leaves, and this spring has no graduated leaves.
  - id: bearable
    valid: 6*W*L/(n*b*t^2) <= [2000 MPa]
    unit: MPa
    when: {leaves: [graduated, nipped]}
    unless: {uses: [sigma, sigma_y]}
    text: The load would stress the leaves to {{ left.value }}, which is more than spring steel bears, so they would take a set.
  - id: bearable
    valid: 18*W*L/(b*t^2*(2*n_G + 3*n_F)) <= [2000 MPa]
    unit: MPa
    when: {leaves: extra-full-length}
    unless: {uses: [sigma, sigma_y]}
    text: The load would stress the leaves to {{ left.value }}, which is more than spring steel bears, so they would take a set.
  - id: pin-bearable
    valid: 8*W*(b + play)/(pi*d_p^3) <= [1000 MPa]
    unit: MPa
    when: {uses: [d_p, tau_p]}
    unless: {uses: [sigma_p]}
    text: The load would stress a pin of {{ d_p.value }} to {{ left.value }} in bending, which is more than it bears. Design the pin for bending too.
  - id: flat-leaves
    valid: t < b
    text: Leaves {{ t.value }} thick and only {{ b.value }} wide stand on edge, and would twist under the load.
  - id: small-deflection
    valid: delta <= L/3
    when: {given: [delta]}
    text: The end of the spring moves {{ delta.value }} on an arm of {{ L.value }}. The beam formulas hold only to about a third of the arm, so the figures here are no more than a rough guide.
  - id: small-deflection
    valid: 6*W*L^3/(n*E*b*t^3) <= L/3
    unit: mm
    when: {leaves: graduated}
    unless: {given: [delta]}
    text: The end of the spring moves {{ left.value }} on an arm of {{ L.value }}. The beam formulas hold only to about a third of the arm, so the figures here are no more than a rough guide.
  - id: small-deflection
    valid: 12*W*L^3/(E*b*t^3*(2*n_G + 3*n_F)) <= L/3
    unit: mm
    unless: {leaves: graduated, given: [delta]}
    text: The end of the spring moves {{ left.value }} on an arm of {{ L.value }}. The beam formulas hold only to about a third of the arm, so the figures here are no more than a rough guide.
  - remark: With these leaves the spring deflects by {{ left.value }}, which is less than {{ delta.value }}.
    if: 6*W*L^3/(n*E*b*t^3) < 0.98*delta
    unit: mm
    when: {leaves: graduated}
  - remark: With these leaves the spring deflects by {{ left.value }}, which is less than {{ delta.value }}.
    if: 12*W*L^3/(E*b*t^3*(2*n_G + 3*n_F)) < 0.98*delta
    unit: mm
    unless: {leaves: graduated}
  - id: deflection-reached
    valid: 6*W*L^3/(n*E*b*t^3) >= 0.9*delta
    unit: mm
    when: {leaves: graduated, uses: [k, U, R]}
    text: The rate, the energy and the camber rest on a deflection of {{ delta.value }}, but these leaves deflect by only {{ left.value }}.
  - id: deflection-reached
    valid: 12*W*L^3/(E*b*t^3*(2*n_G + 3*n_F)) >= 0.9*delta
    unit: mm
    when: {uses: [k, U, R]}
    unless: {leaves: graduated}
    text: The rate, the energy and the camber rest on a deflection of {{ delta.value }}, but these leaves deflect by only {{ left.value }}.
  - id: margin
    valid: FS >= 1
    when: {given: [FS]}
    text: A factor of safety of {{ FS.value }} is less than one, so leaves designed to it would yield.
  - id: below-yield
    valid: sigma <= sigma_y
    when: {given: [sigma]}
    unless: {given: [FS]}
    text: The allowable stress of {{ sigma.value }} is above the yield stress of {{ sigma_y.value }}, so leaves that keep within it may still yield.
  - remark: The factor of safety is less than one, so the leaves would yield and take a set.
    if: FS < 1
    unless: {given: [FS]}
  - remark: This factor is on the allowable stress. On the stress that the load sets up in these leaves, the factor of safety is {{ left.value }}.
    if: sigma_y*n*b*t^2/(6*W*L) > 1.02*FS
    when: {leaves: [graduated, nipped], given: [sigma], uses: [FS]}
    unless: {given: [FS]}
  - remark: This factor is on the allowable stress. On the stress that the load sets up in the full-length leaves, the factor of safety is {{ left.value }}.
    if: sigma_y*b*t^2*(2*n_G + 3*n_F)/(18*W*L) > 1.02*FS
    when: {leaves: extra-full-length, given: [sigma], uses: [FS]}
    unless: {given: [FS]}
  # Never holds: the question itself is the fault.
  - id: one-arm
    valid: L <= 0
    when: {form: quarter-elliptic, uses: [lengths, L_m]}
    text: These lengths are for a semi-elliptic spring with two arms of {{ L.value }}. The leaves of a quarter-elliptic spring are about half as long.
  - id: one-nip
    valid: W_b <= 0
    when: {form: quarter-elliptic, uses: [W_b]}
    text: The load of {{ W_b.value }} on the band closes the nip in both arms of a semi-elliptic spring. The one arm of a quarter-elliptic spring needs half as much.
  - warning: >
      The spring is worked as quarter-elliptic, with the end load {{ W }} on one arm of length {{ L }}, but {{ F }} and {{ span }} belong to a semi-elliptic one.
      Use {{ W }} and {{ L }} alone, or add `form: semi-elliptic` under `options`.
    if: L > 0
    when: {form: quarter-elliptic, given: [F, span]}
  - warning: >
      {{ k }} and {{ U }} are worked for a semi-elliptic spring, and are twice those of a quarter-elliptic one with the same arm.
      Add `form: semi-elliptic` or `form: quarter-elliptic` under `options`.
    if: L > 0
    when: {form: unnamed, uses: [k, U]}
    unless: {given: [F, span]}

find: [t, b, n, sigma, delta, c, W_b]

figures:
  - {name: leaf-spring, unless: {form: quarter-elliptic}}

slips:
  - text: using the formula for the stress with the load on the whole spring in place of that on one end
    equation: 12*W*L/(n*b*t^2) <= sigma
    replaces: stress
    when: {leaves: [graduated, nipped]}
    unless: {form: quarter-elliptic}

derivations:
  - name: stress
    title: Stress in a leaf spring
    proves: stress
    options: {leaves: graduated}
    symbols:
      M: {name: bending moment at the band, unit: N*mm}
      Z: {name: section modulus, unit: mm^3}
    lines:
      - text: Each half of the spring is a cantilever of length {{ L }} with the load {{ W }} at its end. The bending moment is greatest at the band,
        equation: M = W*L
      - text: The {{ n }} leaves slide on one another, so each bends about its own axis, and their section moduli add,
        equation: Z = n*b*t^2/6
      - text: Towards the end, the moment and the number of leaves fall in step. So the stress $M/Z$ is the same all along the spring,
        equation: sigma = 6*W*L/(n*b*t^2)
  - name: deflection
    title: Deflection of a leaf spring
    proves: deflection
    options: {leaves: graduated}
    symbols:
      I: {name: second moment of the section at the band, unit: mm^4}
    lines:
      - text: At the band, the second moment of the section is
        equation: I = n*b*t^3/12
      - text: It too falls in step with the bending moment, so every part of the spring bends to the same radius,
        equation: R = E*I/(W*L) = n*E*b*t^3/(12*W*L)
      - text: The end of a shallow arc of length {{ L }} stands off its tangent by
        equation: delta = L^2/(2*R)
      - text: Putting in the radius gives
        equation: delta = 6*W*L^3/(n*E*b*t^3)
  - name: nip
    title: The nip
    proves: nip
    options: {leaves: nipped}
    symbols:
      W_G: {name: load on the graduated leaves, unit: N}
      W_F: {name: load on the full-length leaves, unit: N}
      delta_G: {name: deflection of the graduated leaves, unit: mm}
      delta_F: {name: deflection of the full-length leaves, unit: mm}
    lines:
      - text: All the leaves have the same section. To be equally stressed, they must carry equal shares of the load,
        equation: W_G/n_G = W_F/n_F = W/n
      - text: The graduated leaves form a beam of uniform strength, which deflects by
        equation: delta_G = 6*W_G*L^3/(n_G*E*b*t^3) = 6*W*L^3/(n*E*b*t^3)
      - text: The full-length leaves form a cantilever of uniform section, which deflects by only
        equation: delta_F = 4*W_F*L^3/(n_F*E*b*t^3) = 4*W*L^3/(n*E*b*t^3)
      - text: Yet the two groups lie together under load. So they must start apart by the difference $\delta_G - \delta_F$, which is the nip,
        equation: c = 2*W*L^3/(n*E*b*t^3)

examples:
  - given: {F_total: 140 kN, z: 4, n: 10, span: 1000 mm, delta: 80 mm, E: 200 GPa, sigma: 600 MPa}
    adopt: {t: next 1 mm, b: next 5 mm}
    find: [t, b]
  - given: {F: 70 kN, span: 1 m, l: 100 mm, n_F: 3, n_G: 15, sigma: 400 MPa, depth_ratio: 2, E: 210 GPa}
    options: {leaves: nipped}
    find: [t, b, c, W_b, delta]
  - given: {F: 6 kN, span: 1.1 m, l: 80 mm, n_F: 2, n_G: 5, b: 65 mm, sigma: 350 MPa, E: 210 GPa, p_b: 8 MPa, sigma_p: 80 MPa}
    options: {leaves: extra-full-length}
    find: [t, delta, sigma_G, d_p, tau_p, lengths, L_m, R]
  - given: {F: 8 kN, span: 750 mm, n: 11, t: 7 mm, width_ratio: 12, E: 200 GPa}
    find: [sigma, delta, k, U]
  - given: {W: 2 kN, L: 500 mm, n: 8, b: 60 mm, t: 6 mm, E: 200 GPa}
    options: {form: quarter-elliptic}
    find: [sigma, delta, k, U]
