using System.Net.WebSockets;
using System.Text;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Tests;

public class StandardClientTests(RunningApi api) : IClassFixture<RunningApi>
{
    private const string AskWho = """{"type":"subscribe","id":"1","payload":{"query":"{ me { name } }"}}""";

    [Fact]
    public async Task introspection_has_only_the_reserved_types_of_the_specification()
    {
        var types = (await api.Technologist.QueryAsync("{ __schema { types { name } } }"))["types"].Each("name");

        Assert.Equal(
            [
                "__Directive",
                "__DirectiveLocation",
                "__EnumValue",
                "__Field",
                "__InputValue",
                "__Schema",
                "__Type",
                "__TypeKind",
            ],
            types.Where(name => name.StartsWith("__", StringComparison.Ordinal)).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public async Task a_socket_signs_in_with_its_connection_params()
    {
        var token = (await api.AddUserAsync("browser", Role.Inspector)).Secret;
        using var socket = await OpenAsync(
            $$$"""{"type":"connection_init","payload":{"authorization":"Bearer {{{token}}}"}}"""
        );

        Assert.Contains("connection_ack", await ReceiveAsync(socket));
        await SendAsync(socket, AskWho);
        Assert.Contains("browser", await ReceiveAsync(socket));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(AskWho)]
    [InlineData("""{"type":"connection_init"}""")]
    [InlineData("""{"type":"connection_init","payload":{"Authorization":7}}""")]
    [InlineData("""{"type":"connection_init","payload":{"Authorization":"Bearer sq_00_00"}}""")]
    public async Task a_socket_that_has_not_signed_in_gets_nothing_and_is_closed(string first)
    {
        using var socket = await OpenAsync(first);

        Assert.Equal("", await ReceiveAsync(socket));
        Assert.InRange((int)socket.CloseStatus, 4401, 4408);
    }

    private async Task<ClientWebSocket> OpenAsync(string first)
    {
        var socket = new ClientWebSocket();
        socket.Options.Proxy = null;
        socket.Options.AddSubProtocol("graphql-transport-ws");
        await socket.ConnectAsync(new UriBuilder(api.Address) { Scheme = "ws", Path = "/graphql" }.Uri, Cancellation);
        if (first is not null)
        {
            await SendAsync(socket, first);
        }

        return socket;
    }

    private static Task SendAsync(ClientWebSocket socket, string message) =>
        socket.SendAsync(Encoding.UTF8.GetBytes(message), WebSocketMessageType.Text, true, Cancellation);

    private static async Task<string> ReceiveAsync(ClientWebSocket socket)
    {
        var buffer = new byte[4096];
        return Encoding.UTF8.GetString(buffer, 0, (await socket.ReceiveAsync(buffer, Cancellation)).Count);
    }
}
