using System.Diagnostics;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using SpringQms.Quality;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.Postgres;

namespace SpringQms.Server.Tests.Faults;

/// <summary>Each of these changes a PostgreSQL of its own.</summary>
public sealed class OwnPostgresTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task nothing_is_acknowledged_while_no_standby_confirms_it_and_a_repeat_neither()
    {
        await using var postgres = await EmbeddedPostgres.TryStartAsync(folder.Path);
        using var host = await PrepareAsync(postgres.ConnectionString);
        using var impatient = Build($"{postgres.ConnectionString};Command Timeout=1;Cancellation Timeout=30000");
        var command = new RegisterGauge("G-1", "Calliper") { RequestId = "once" };
        await NameStandbyAsync(postgres, "absent");

        var first = await Assert.ThrowsAnyAsync<Exception>(() => ExecuteAsync(impatient));
        var repeat = await Assert.ThrowsAnyAsync<Exception>(() => ExecuteAsync(impatient));
        await NameStandbyAsync(postgres, "");

        Assert.All([first, repeat], failure =>
            Assert.Equal("UNAVAILABLE", Platform.Http.RequestRefusal.For(failure).Fault.Code)
        );
        Assert.Equal(1, (await ExecuteAsync(host)).Updated.Version);

        async Task<Gauge> ExecuteAsync(IHost by) =>
            (await by.Services.GetRequiredService<Commands>().ExecuteAsync(command, Inspector, Cancellation)).OrThrow();
    }

    [Fact]
    public async Task a_server_starts_its_postgresql_again_when_that_is_killed()
    {
        await using var server = await Executable.SpawnAsync("serve", folder.Path);
        var client = new Client(server.Address, null);
        var pid = int.Parse(File.ReadLines(new Cluster(folder.Path).PidFile).First(), null);

        using (var postmaster = Process.GetProcessById(pid))
        {
            postmaster.Kill();
        }

        await Eventually.UntilAsync(
            () => Task.FromResult(server.Output),
            said => said.Contains("has been started again")
        );
        await Eventually.UntilAsync(
            () => client.SendAsync(HttpMethod.Get, "/health/ready"),
            answer => answer.StatusCode == HttpStatusCode.OK
        );
        Assert.Equal(0, await server.StopAsync());
        Assert.False(new Cluster(folder.Path).HasLiveProcess);
    }

    [Fact]
    public async Task a_backup_trusts_the_systems_authorities_and_shows_the_clients_certificate()
    {
        await using var postgres = await EmbeddedPostgres.TryStartAsync(folder.Path);
        (await PrepareAsync(postgres.ConnectionString)).Dispose();
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        using var certificate = SelfSigned(key);
        await File.WriteAllTextAsync(folder.File("authority.pem"), certificate.ExportCertificatePem(), Cancellation);
        await File.WriteAllBytesAsync(
            folder.File("client.pfx"),
            certificate.Export(X509ContentType.Pfx, "secret"),
            Cancellation
        );
        await DemandCertificatesAsync(postgres, certificate, key);
        var secured = new NpgsqlConnectionStringBuilder(postgres.ConnectionString)
        {
            SslMode = SslMode.VerifyFull,
            SslCertificate = folder.File("client.pfx"),
            SslPassword = "secret",
        };

        var backup = await Executable.RunAsync(
            ["backup", folder.File("b.dump")],
            secured.ConnectionString,
            environment: [("SSL_CERT_FILE", folder.File("authority.pem"))]
        );

        Assert.True(backup.ExitCode == 0, backup.Errors);
        Assert.StartsWith("PGDMP", await File.ReadAllTextAsync(folder.File("b.dump"), Cancellation));
    }

    // One certificate is the authority, the server's and the client's.
    private static X509Certificate2 SelfSigned(ECDsa key)
    {
        var request = new CertificateRequest($"CN={Cluster.Owner}", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(true, false, 0, true));
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }

    // Files of the cluster are written over, so that they keep the owner and the mode that PostgreSQL demands.
    private async Task DemandCertificatesAsync(EmbeddedPostgres postgres, X509Certificate2 certificate, ECDsa key)
    {
        var data = Path.Combine(new Cluster(folder.Path).Folder, "data");
        await File.WriteAllTextAsync(
            Path.Combine(data, "postgresql.auto.conf"),
            "ssl = on\nssl_cert_file = 'both.pem'\nssl_key_file = 'pg_ident.conf'\nssl_ca_file = 'both.pem'\nident_file = '/dev/null'\n"
        );
        await File.WriteAllTextAsync(Path.Combine(data, "both.pem"), certificate.ExportCertificatePem());
        await File.WriteAllTextAsync(Path.Combine(data, "pg_ident.conf"), key.ExportPkcs8PrivateKeyPem());
        await File.WriteAllTextAsync(Path.Combine(data, "pg_hba.conf"), "hostssl all all 127.0.0.1/32 cert\n");
        await postgres.RestartAsync();
    }

    // A restart, since the checkpointer takes up a reload only some time after it.
    private static Task NameStandbyAsync(EmbeddedPostgres postgres, string name) =>
        postgres.RestartAsync($"-c synchronous_standby_names={name}");

    private static IHost Build(string database)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Services.AddQuality($"{database};Pooling=false");
        return builder.Build();
    }

    private static async Task<IHost> PrepareAsync(string database)
    {
        var host = Build(database);
        await host.Services.PrepareStoreAsync();
        return host;
    }
}
