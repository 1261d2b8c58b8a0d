// Apart from the format, so that naming the file does not load the validator.

export const RECORDING_PATH = ".rubythroat/recording.json";
