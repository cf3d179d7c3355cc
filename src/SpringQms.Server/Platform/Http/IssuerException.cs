namespace SpringQms.Server.Platform.Http;

internal sealed class IssuerException(Exception cause)
    : Exception("The identity provider's configuration could not be read.", cause);
