version: "2"

linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - gocyclo
    - misspell
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    gocyclo:
      min-complexity: 25
    misspell:
      locale: UK
      # Go's and Fyne's own names are American.
      ignore-rules: [color, colors, center, canceled, dialog, dialogs, rasterize, rasterizer]
    nolintlint:
      require-explanation: true

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [maoa]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
