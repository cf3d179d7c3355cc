namespace SpringQms.Server.CommandLine;

internal static class ExitCodes
{
    public const int Success = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
}

/// <summary>Something that whoever runs the program can put right. Its message is printed without a stack trace.</summary>
internal sealed class OperatorException(string message, Exception? cause = null) : Exception(message, cause);
