import * as conversation from "./conversation.js";
export const loadConversation = (): typeof conversation => conversation;
