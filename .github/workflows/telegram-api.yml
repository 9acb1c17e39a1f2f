name: Telegram Bot API

on:
  schedule:
    - cron: "17 6 * * *"
  workflow_dispatch:

permissions:
  actions: write
  contents: write
  pull-requests: write

concurrency: telegram-api

jobs:
  import:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - name: Import the official page
        run: |
          npm run --silent codegen -- --from https://core.telegram.org/bots/api > "$RUNNER_TEMP/report.txt"
          cat "$RUNNER_TEMP/report.txt"
      - name: Open a pull request with the report
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          git add spec src/generated
          if git diff --cached --quiet; then exit 0; fi

          # Named for its content: one state of the page is proposed once, and nothing is overwritten.
          version=$(node --print 'require("./spec/telegram/api.json").info.version')
          branch="telegram-api/$version-$(git hash-object spec/telegram/api.json | cut -c1-8)"
          proposed=$(gh pr list --head "$branch" --state all --json number --jq length)
          if [ "$proposed" != 0 ]; then exit 0; fi

          title="Take Telegram Bot API $version"
          gh auth setup-git
          if ! git ls-remote --exit-code --heads origin "$branch"; then
            git config user.name "github-actions[bot]"
            git config user.email "41898282+github-actions[bot]@users.noreply.github.com"
            git commit --message "$title" --message "The official page has changed."
            git push origin "HEAD:refs/heads/$branch"
          fi

          {
            echo "docs/codegen.md says what to do about each section of this report."
            echo '~~~text'
            head --bytes 60000 "$RUNNER_TEMP/report.txt"
            printf '\n~~~\n'
          } > "$RUNNER_TEMP/body.md"
          gh pr create --head "$branch" --title "$title" --body-file "$RUNNER_TEMP/body.md"
          # A pull request that a workflow opens starts no workflow by itself.
          gh workflow run ci.yml --ref "$branch"
