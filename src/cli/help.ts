export const MAIN_HELP = `Usage: botwire <command> [options]

Commands:
  new <folder>     Start a bot project
  dev [file]       Run a bot against an emulator, with a chat page
  i18n extract     Collect phrases for translation into .pot and .po files
  codegen          Add a Bot API version that is newer than this release

Options:
  -h, --help       Show this, or a command's own help
  -v, --version    Show the version
`;

export const NEW_HELP = `Usage: botwire new <folder> [options]

Writes a small typed project with handlers, a test and SQLite storage.
The folder must be empty or not exist.

Options:
  --platform <name>   telegram (the default), vk or vkteams
`;

export const DEV_HELP = `Usage: botwire dev [file] [options] [-- arguments for the bot]

Starts an emulator, runs your bot against it, restarts it on save, and serves a chat page.
The bot gets the emulator's BOT_TOKEN and BOT_API_ROOT, whatever .env says, and can
connect only to this machine.
Without a file, it runs the first of main, bot and index in src/ or here.

Options:
  --platform <name>     telegram, vk or vkteams; by default, the one that the bot imports
  --port <number>       The page's port; by default 4040, or any free one if that is taken
  --env <file>          Variables for the bot; by default .env, if there is one
  --allow-host <name>   Let the bot connect to this host, such as a database; may be repeated
  --no-watch            Do not restart on save
`;

export const EXTRACT_HELP = `Usage: botwire i18n extract [files or folders] [options]

Collects the phrases given to t, t.fmt and lazy, writes the .pot template and updates
each .po file. By default it reads the current folder, without node_modules and build output.

Options:
  --folder <path>     Where the catalogues are; by default locales
  --domain <name>     The template's name; by default messages
  --add <locale>      Start a catalogue for this language; may be repeated
  --check             Write nothing, and fail if a file is out of date
`;

export const CODEGEN_HELP = `Usage: botwire codegen --from <path> [options]

Writes one file with the methods, types, fields, values and kinds of update that this
release lacks. Import it first in your program, and they work like the rest.

Options:
  --from <path>   Telegram's Bot API page, as a URL or a file; aiogram's schema.json or a
                  checkout that holds it; or PaulSonOfLars' api.json
  --out <file>    By default botwire-api.ts
`;
