# yaml-language-server: $schema=../menu.schema.json
menuSystem:
  - name: operation
    properties: [home]
    text: What shall I work out?
    bindings: { field: operation }
    gotoMenu: first
    items:
      - { name: add, text: Add, inputAlternatives: ["+"] }
      - { name: subtract, text: Subtract, inputAlternatives: ["-"] }
      - { name: multiply, text: Multiply, inputAlternatives: ["*", x] }
      - { name: divide, text: Divide, inputAlternatives: ["/", ÷], gotoMenu: dividend }
      - { name: quit, text: Quit, inputAlternatives: [q], gotoMenu: leave }

  - name: first
    text: "First number:"
    inputRules: [{ rule: IsNumber }]
    bindings: { field: first }
    gotoMenu: second

  - name: second
    text: "Second number:"
    inputRules: [{ rule: IsNumber }]
    bindings: { field: second, runAdapter: Calculator }
    gotoMenu: operation

  - name: dividend
    text: "Number to divide:"
    inputRules: [{ rule: IsNumber }]
    bindings: { field: Calculator.first }
    gotoMenu: divisor

  - name: divisor
    text: "Divide it by:"
    inputRules:
      - rule: IsNumber
      - rule: NotZero
        errorMessage: Nothing can be divided by zero.
    bindings: { field: Calculator.second, runAdapter: Calculator }
    gotoMenu: operation

  - name: leave
    text: Leave the calculator?
    items:
      - { name: leave, text: Yes, inputAlternatives: [y], gotoMenu: goodbye }
      - { name: stay, text: No, inputAlternatives: [n], gotoMenu: operation }

  - name: goodbye
    properties: [exit, noInput]
    text: Goodbye.
