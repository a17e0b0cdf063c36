/** The server command for what a workspace edit cannot do. Its arguments are the document's URI and a FileChange. */
export const CHANGE_FILE_COMMAND = 'compatConfig.changeFile';
