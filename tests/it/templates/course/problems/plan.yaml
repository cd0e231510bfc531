kind: lessons
title: Plan
modules:
  - title: Springs
    syllabus: Helical springs.
    assignment: Two problems
    periods:
      - topic: The rate
        date: 1 June
        objective: Find a rate.
        recap: Torsion.
        method: Board
        content: [springs/Stiffness, springs/rate, springs/tie]
        links: ['Chapter 10']
        tutorial: [springs/valve, springs/tie]
        summary: The rate is a ratio.
      - {topic: Leaf springs, length: 2}
books: [A book of springs]
references: [A handbook]
