"""The reviewer's desk: a local web app over the pipeline and the review record."""
