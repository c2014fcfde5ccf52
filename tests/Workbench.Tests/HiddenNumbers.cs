namespace Workbench.Tests;

/// <summary>Numbers that Prony's method cannot see at first.</summary>
public static class HiddenNumbers
{
    /// <summary>The product of the primes of the first fields that it tries for an order.</summary>
    public static BigInteger In(int fields, ulong order)
    {
        (BigInteger product, PrimeField field) = (1, new PrimeField(order, 1L << 40));
        for (int i = 0; i < fields; i++, field = field.Next)
        {
            product *= field.Q;
        }

        return product;
    }
}
