/** What menus say. */
export const menuMessages = {
  "menu.index": "{number}) ",
  "menu.selection": "Please enter a number to continue: ",
  "menu.back": "Back",
  "menu.quit": "Quit",
  "menu.quitting": "\nShutting down...",
  "menu.pause": "\nPress enter to continue...",
  "menu.inputError": "Invalid input. Please try again: ",
  "menu.tryAgain": "Please try again.",
  "menu.confirmOption": " (y/N) ",
  // The answers that confirm, separated by commas.
  "menu.confirmWords": "y",
  "menu.actionCanceled": "Action canceled.",
  "menu.actionSuccessful": "Action successful!",
  "menu.actionFailed": "Action failed.",

  "menu.noSuchItem": "Please enter one of the displayed options.",
  "menu.notANumber": "Please enter a number, such as 12 or -3.5.",
};
