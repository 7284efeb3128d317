"""As much of pandas as the converters use."""


class DataFrame:
    dtypes = {}

    def __init__(self, rows):
        self.rows = rows

    @classmethod
    def from_dict(cls, rows, orient):
        return cls({name: dict(row) for name, row in rows.items()})

    def to_dict(self, orient):
        return {name: dict(row) for name, row in self.rows.items()}

    def astype(self, types):
        return self

    def __setitem__(self, column, values):
        for row, value in zip(self.rows.values(), values):
            row[column] = value
