namespace SpringQms.Server.Platform.Operating;

/// <summary>
/// Something that whoever runs the program can put right. Its message is printed without a stack trace.
/// </summary>
internal sealed class OperatorException(string message, Exception? cause = null) : Exception(message, cause);
