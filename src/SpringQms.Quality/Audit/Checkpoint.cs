using System.Security.Cryptography;
using System.Text.Json;

namespace SpringQms.Quality.Audit;

/// <summary>
/// The heads of all streams at one moment, signed. The file is a header, a line a stream, and a signature over all the
/// lines before it.
/// </summary>
public sealed class Checkpoint
{
    private const string Format = "springqms-checkpoint";
    private const int FormatVersion = 1;
    private const int MaxLine = 1 << 16;

    private readonly Stream file;
    private readonly int streams;

    private Checkpoint(Stream file, int streams, DateTimeOffset at, Finding? forgery)
    {
        this.file = file;
        this.streams = streams;
        At = at;
        Forgery = forgery;
    }

    /// <summary>It holds the store as that stood just before this moment.</summary>
    public DateTimeOffset At { get; }

    /// <summary>Whether it names another key than the one that it was opened with, and so cannot be verified.</summary>
    public bool IsOfAnotherKey { get; private init; }

    /// <summary>Null if the key signed it as it stands.</summary>
    internal Finding? Forgery { get; }

    /// <summary>The SHA-256 of the public key in DER.</summary>
    public static string FingerprintOf(ECDsa key) => CanonicalJson.Sha256(key.ExportSubjectPublicKeyInfo());

    /// <summary>The file is read again when the checkpoint is used, so it must stay open and be able to seek.</summary>
    public static Result<Checkpoint> Open(Stream file, ECDsa key)
    {
        try
        {
            using var lines = JsonLines.Read(file, MaxLine).GetEnumerator();
            if (!lines.MoveNext() || JsonLines.Parse<Header>(lines.Current) is not { Format: Format } header)
            {
                return NotOne();
            }

            if (header.Version != FormatVersion)
            {
                var version = header.Version;
                var cause = Translate(
                    $"this checkpoint has format version {version}; use a later springqms to read it"
                );
                return new Fault(InputCodes.Unreadable, null, cause);
            }

            using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            var last = lines.Current;
            var count = 0;
            while (lines.MoveNext())
            {
                digest.AppendData(last);
                last = lines.Current;
                count++;
            }

            var signature = JsonLines.Parse<Seal>(last).Signature;
            var isSigned = key.VerifyHash(digest.GetHashAndReset(), signature, DSASignatureFormat.Rfc3279DerSequence);
            var namesTheKey = header.Key == FingerprintOf(key);
            var forgery = isSigned ? null : Forged(namesTheKey);
            return new Checkpoint(file, count - 1, header.At, forgery) { IsOfAnotherKey = !namesTheKey };
        }
        catch (JsonException)
        {
            return NotOne();
        }
    }

    /// <summary>The heads that the checkpoint lists; none if it is forged.</summary>
    internal IEnumerable<Head> Heads()
    {
        file.Position = 0;
        return JsonLines.Read(file, MaxLine).Skip(1).Take(Forgery is null ? streams : 0).Select(JsonLines.Parse<Head>);
    }

    private static Fault NotOne() =>
        new(InputCodes.Unreadable, null, Translate("this is not a checkpoint, or a part of it is missing"));

    private static Finding Forged(bool namesTheKey)
    {
        var cause = namesTheKey
            ? Translate("the checkpoint has been changed since it was signed")
            : Translate("the checkpoint was not signed with this key");
        return new(FindingKind.File, null, null, cause);
    }

    internal sealed class Writer(Stream file, ECDsa key, TimeProvider clock) : IDisposable
    {
        private readonly IncrementalHash digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        private bool hasBegun;

        public void Add(Head head)
        {
            Begin();
            Write(head);
        }

        public void Sign()
        {
            Begin();
            Write(new Seal(key.SignHash(digest.GetHashAndReset(), DSASignatureFormat.Rfc3279DerSequence)));
        }

        public void Dispose() => digest.Dispose();

        // The time is read only now, when the snapshot has been taken, so every head is older than it.
        private void Begin()
        {
            if (!hasBegun)
            {
                hasBegun = true;
                Write(new Header(Format, FormatVersion, clock.GetUtcNow(), FingerprintOf(key)));
            }
        }

        private void Write<T>(T value)
        {
            var line = JsonLines.Line(value);
            digest.AppendData(line);
            file.Write(line);
        }
    }

    private sealed record Header(string Format, int Version, DateTimeOffset At, string Key);

    private sealed record Seal(byte[] Signature);
}
