namespace SpringQms.Server.Platform.Http;

/// <summary>A page whose forms may carry a file, and so be large.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TakesFilesAttribute : Attribute;
