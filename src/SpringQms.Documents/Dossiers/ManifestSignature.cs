using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Store;

namespace SpringQms.Documents.Dossiers;

/// <summary>ECDSA with SHA-256, in DER, over the canonical form of the manifest without its signature.</summary>
internal sealed record ManifestSignature(byte[] PublicKey, byte[] Value)
{
    private const DSASignatureFormat Der = DSASignatureFormat.Rfc3279DerSequence;

    public static ManifestSignature Of(Manifest manifest, ECDsa key)
    {
        var signed = Signed(JsonSerializer.SerializeToElement(manifest, Json.Stored));
        return new(key.ExportSubjectPublicKeyInfo(), key.SignData(signed, HashAlgorithmName.SHA256, Der));
    }

    /// <summary>The key's fingerprint; null unless it signed the manifest as that stands.</summary>
    public string? SignerOf(JsonElement manifest)
    {
        try
        {
            using var key = ECDsa.Create();
            key.ImportSubjectPublicKeyInfo(PublicKey, out _);
            return key.VerifyData(Signed(manifest), Value, HashAlgorithmName.SHA256, Der)
                ? Checkpoint.FingerprintOf(key)
                : null;
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private static byte[] Signed(JsonElement manifest) =>
        Encoding.UTF8.GetBytes(CanonicalJson.Write(manifest, "signature"));
}
